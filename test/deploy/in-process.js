// The action's publishing step without a process of its own, for the many cases that need no runner.
import { join } from "node:path";
import { planPublishing } from "#src/apps/action/publishing.js";
import { createClient } from "#src/apps/github/client.js";
import { build } from "#src/commands/build.js";
import { configSchema } from "#src/model/config/schema.js";
import { gitEnvironment } from "../support/github/repository.js";

const DEFAULTS = { version: "", deployToken: "", deployKey: "", pagesTimeout: 600 };

/** Resolves to the log and the warnings, and to `url` if the event publishes. */
export async function publishEvent(
  github,
  event,
  {
    inputs,
    permissions,
    actor = "author",
    deploy,
    origin = github.origin,
    serverUrl = origin,
    root = ".",
    env,
  } = {},
) {
  const token = github.token(permissions).secret;
  const said = { log: "", warnings: "" };
  const append = (key) => (text) => {
    said[key] += `${text}\n`;
  };
  const repo = { owner: github.owner, repo: github.name };
  const apiUrl = github.apiUrl.replace(github.origin, origin);
  const run = {
    inputs: { token, command: "auto", deploy: "auto", preview: false, ...DEFAULTS, ...inputs },
    context: { ...event, eventName: event.name, serverUrl, apiUrl, repo, actor },
    octokit: createClient(token, apiUrl, append("log")),
    log: { info: append("log"), warning: append("warnings") },
    options: {
      root: join(github.repo.checkout(event.sha, github.url), root),
      env: { ...gitEnvironment, ...env },
    },
  };
  const publishing = await planPublishing(run, configSchema.parse({ deploy }));
  const published = await publishing?.publish(
    await build({ ...run.options, publication: publishing.publication }),
  );
  return { ...said, ...published };
}
