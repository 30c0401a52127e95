// How the reader of a comment can start the docmend that posted it.
import { relative } from "node:path";
import type { Environment } from "../../base/environment.js";
import { programPath } from "../../base/installation.js";
import { isInside, toPosix } from "../../text/source-store.js";
import { actionName } from "../github/action-name.js";
import { shellWord } from "../github/command-line.js";

/** Enterprise Server has its own accounts, whose names may be a stranger's on github.com. */
const usesPublicActions = (serverUrl: string): boolean =>
  /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(serverUrl).hostname);

/** npx fetches the action's repository at the ref that the workflow names, and needs no install. */
export function ownCommand(env: Environment, top: string, serverUrl: string): string {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = env;
  const cli = programPath("cli");
  if (!repository && isInside(top, cli)) return `node ${shellWord(toPosix(relative(top, cli)))}`;
  if (!repository) return `npx github:${actionName().replace("@", "#")}`;
  const source = usesPublicActions(serverUrl) ? `github:${repository}` : `git+${serverUrl}/${repository}.git`;
  return `npx ${shellWord(ref ? `${source}#${ref}` : source)}`;
}
