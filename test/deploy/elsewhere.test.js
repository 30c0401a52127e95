// `deploy.repository`: the site goes to another repository.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { events, runAction, startGitHub } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { needs, temporaryFolder } from "../support/project.js";
import { publishEvent } from "./in-process.js";
import { branchOf, checkout, DOCS, git, said } from "./support.js";

const deploy = { repository: "acme/box-docs" };
const FILES = { ...DOCS, "docmend.yml": "deploy: { repository: acme/box-docs }\n" };

/** Two stand-ins, each with its own tokens, behind one address. */
async function start(t) {
  const github = await startGitHub(t, FILES, { private: true });
  const other = await startGitHub(t, { "README.md": "The site\n" }, { private: true });
  Object.assign(other, { owner: "acme", name: "box-docs", fullName: deploy.repository });
  const front = createServer((incoming, response) => {
    const { method, url, headers } = incoming;
    const { origin } = url.includes(deploy.repository) ? other : github;
    const forward = request(origin + url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.rawHeaders)),
    );
    incoming.pipe(forward);
  });
  front.keepAliveTimeout = 0;
  await once(front.listen(0, "127.0.0.1"), "listening");
  t.after(() => front.close().closeAllConnections());
  const origin = `http://127.0.0.1:${front.address().port}`;
  const publish = (event, inputs, more) => publishEvent(github, event, { deploy, origin, inputs, ...more });
  return { github, other, origin, publish, branch: branchOf(other.repo.path) };
}

test("with a token, versions and previews go there, and this repository says which are late or closed", async (t) => {
  const { github, other, publish, branch } = await start(t);
  const deployToken = other.token({ contents: "write", pages: "write" }, "maintainer").secret;
  const [older, newer] = ["Older", "Newer"].map((word) => {
    github.repo.commit("main", { "docs/index.md": `# ${word}\n` });
    return events.push(github);
  });
  const { url, state, log } = await publish(newer, { deployToken });
  assert.deepEqual([url, state], ["https://acme.github.io/box-docs/dev/", "published"]);
  assert.match(log, /Pushed dev\/ to gh-pages of acme\/box-docs/);
  assert.equal((await publish(older, { deployToken })).state, "skipped");

  const pull = github.openPull({ "docs/new.md": "# New\n" });
  await publish(events.pullRequest(pull), { deployToken, preview: true });
  assert.deepEqual(branch.names("previews"), ["PR1"]);
  pull.state = "closed";
  assert.deepEqual((await publish(newer, { deployToken })).removedPreviews, [1]);
  assert.ok(!branch.names().includes("previews"));
  assert.equal(branchOf(github.repo.path).tip(), undefined);

  pagesOf(other).source.branch = "main";
  await publish(newer, { deployToken }, { deploy: { ...deploy, branch: "main" } });
  assert.match(other.repo.read("main", "dev/index.html"), /Newer/);
});

test("each missing right is named", async (t) => {
  const { github, other, publish } = await start(t);
  const push = (inputs) => publish(events.push(github), inputs);
  const token = (permissions) => ({ deployToken: other.token(permissions, "maintainer").secret });
  await assert.rejects(push({}), { help: /Set the input `deploy-token` or `deploy-key`/ });
  await assert.rejects(push(token({ contents: "read" })), { help: /`deploy-token` has not expired/ });
  await assert.rejects(push({ deploy: "pages" }), { message: /only to its own repository's Pages/ });
  await assert.rejects(push({ deployKey: "ssh-ed25519 AAAA" }), { help: /is the public half/ });
  const { state, problem } = await push(token({ contents: "write" }));
  assert.equal(state, "pending");
  assert.match(problem, /Give `deploy-token` the permission `pages: write`/);
  pagesOf(other).mode = "off";
  assert.match((await push(token({ contents: "write", pages: "read" }))).problem, /acme\/box-docs\/settings/);
});

test(
  "with a deploy key, git goes by SSH, and the key is in no log and no lasting file",
  needs("ssh-keygen", "sh"),
  async (t) => {
    const { github, other, branch } = await start(t);
    const bin = temporaryFolder();
    const [key, stranger] = ["key", "stranger"].map((name) => {
      execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", join(bin, name)]);
      return readFileSync(join(bin, name), "utf8");
    });
    // In place of the server. ssh-keygen refuses the same files as ssh: open to others, or without a last newline.
    const ssh = `#!/bin/sh
for word; do
  [ "$before" = -i ] && file=$word
  case $word in UserKnownHostsFile=*) eval "cp \${word#*=} '${bin}/hosts'";; esac
  before=$word
done
{ echo "$@"; env; } >> '${bin}/record'; echo "$file" > '${bin}/used'
[ "$(ssh-keygen -y -f "$file")" = "$(cat '${bin}/key.pub')" ] || { echo 'Permission denied (publickey).' >&2; exit 255; }
unset GIT_DIR; exec git "$(echo "$before" | sed 's/^git-//; s/ .*//')" '${other.repo.path}'
`;
    writeFileSync(join(bin, "ssh"), ssh, { mode: 0o755 });
    pagesOf(github).sshKeys = ["ssh-ed25519 HOSTKEY"];
    const run = (secret) =>
      runAction(github, events.push(github), {
        inputs: { "deploy-key": secret },
        env: { PATH: bin + delimiter + process.env.PATH },
      });

    const { status, log, outputs } = await run(key.replaceAll("\n", "\r\n"));
    assert.equal(status, 0, log);
    assert.equal(outputs.url, "https://acme.github.io/box-docs/dev/");
    assert.match(branch.read("dev/index.html"), /Box/);
    assert.doesNotMatch(log, /is published/);
    const read = (name) => readFileSync(join(bin, name), "utf8");
    assert.match(
      read("record"),
      /StrictHostKeyChecking=yes.* git@github\.localhost git-receive-pack 'acme\/box-docs\.git'/,
    );
    assert.equal(read("hosts"), "github.localhost ssh-ed25519 HOSTKEY\n");
    assert.ok(!(read("record") + log.replace(/^::add-mask::.*/gm, "")).includes(key.split("\n")[3]));
    assert.ok(!existsSync(read("used").trim()));

    assert.equal((await run(btoa(key))).status, 0, "in Base64, as Documenter's key is stored");
    assert.match(said(await run(stranger), "error"), /Permission denied.*acme\/box-docs\/settings\/keys/s);
  },
);

test("the command line finds the other repository beside origin", async () => {
  const server = temporaryFolder();
  for (const name of ["octo/box", deploy.repository])
    git(server, "init", "--quiet", "--bare", "--initial-branch=main", `${name}.git`);
  const { status, stdout, stderr } = await checkout(FILES, join(server, "octo/box.git")).docmend("deploy");
  assert.equal(status, 0, stdout + stderr);
  assert.ok(branchOf(join(server, "acme/box-docs.git")).names().includes("dev"));
  assert.equal(branchOf(join(server, "octo/box.git")).tip(), undefined);
});
