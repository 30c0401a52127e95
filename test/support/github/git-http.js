// Git's smart HTTP protocol, by the real `git http-backend`.
import { spawn } from "node:child_process";
import { buffer } from "node:stream/consumers";
import { Reply } from "./http.js";
import { gitEnvironment } from "./repository.js";

async function backend({ method, url, headers, raw }, path, github) {
  const env = {
    ...gitEnvironment,
    GIT_PROJECT_ROOT: github.repo.path,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: headers["git-protocol"] ?? "",
    PATH_INFO: path,
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers["content-type"] ?? "",
    CONTENT_LENGTH: String(raw.length),
    HTTP_CONTENT_ENCODING: headers["content-encoding"] ?? "",
  };
  const child = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  child.stdin.on("error", () => undefined).end(raw);
  const output = await buffer(child.stdout);
  const end = output.indexOf("\r\n\r\n");
  const fields = output.toString("latin1", 0, end).split("\r\n");
  const { Status = "200", ...rest } = Object.fromEntries(fields.map((field) => field.split(": ")));
  return new Reply(Number.parseInt(Status, 10), output.subarray(end + 4), rest);
}

/** Anyone may fetch from a public repository. A push takes a token with `contents: write`. */
async function serve(request, github) {
  const { url, token, raw } = request;
  const path = /\/(info\/refs|git-[a-z]+-pack)$/.exec(url.pathname)[0];
  const pushes = `${path}${url.search}`.includes("git-receive-pack");
  if (pushes || github.private) {
    if (!token)
      return new Reply(401, "Authentication failed", { "www-authenticate": 'Basic realm="GitHub"' });
    if (!token.allows(pushes ? "contents: write" : "contents: read"))
      return new Reply(403, `Permission to ${github.fullName}.git denied to ${token.login}.`);
  }
  const reply = await backend(request, path, github);
  if (path === "/git-receive-pack") {
    const commands = raw
      .toString("latin1", 0, 4096)
      .matchAll(/([0-9a-f]{40}) ([0-9a-f]{40}) (refs\/[^\0\s]+)/g);
    for (const [, before, after, ref] of commands) {
      if (reply.body.includes(`ok ${ref}`)) github.emit("push", { ref, before, after, token });
    }
  }
  return reply;
}

export const routes = ["GET /info/refs", "POST /git-upload-pack", "POST /git-receive-pack"].flatMap((each) =>
  ["{name}.git", "{name}"].map((name) => ({
    route: each.replace(" ", ` /{account}/${name}`),
    api: false,
    handle: (request, github) =>
      `${request.params.account}/${request.params.name}` === github.fullName
        ? serve(request, github)
        : new Reply(404, "Repository not found."),
  })),
);
