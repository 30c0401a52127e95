// Where the repository is on the runner, and whether git will read it.
import { existsSync, lstatSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Environment } from "../../base/environment.js";
import { listFolder } from "../../base/folders.js";
import { configText, type GitSetting } from "../../deploy/git/run.js";
import { isInside, toPosix } from "../../text/source-store.js";

/** How far below the workspace a checkout is looked for. */
const DEPTH = 3;

const isCheckout = (folder: string): boolean => existsSync(join(folder, ".git"));

function checkoutsBelow(folder: string, depth: number): string[] {
  if (lstatSync(folder).isSymbolicLink() && depth < DEPTH) return [];
  const names =
    depth > 0 ? (listFolder(folder) ?? []).filter((name) => !/^(\.|node_modules$)/.test(name)) : [];
  const paths = names.sort().map((name) => join(folder, name));
  return paths.flatMap((path) => (isCheckout(path) ? path : checkoutsBelow(path, depth - 1)));
}

/** Read from the file, since git may refuse a checkout that has another owner. */
function isCloneOf(folder: string, fullName: string): boolean {
  const config = join(folder, ".git", "config");
  if (!statSync(join(folder, ".git")).isDirectory() || !existsSync(config)) return false;
  const urls = readFileSync(config, "utf8").matchAll(/^\s*url\s*=.*[/:]([^/:]+\/[^/]+?)(?:\.git)?\/?\s*$/gm);
  return Array.from(urls).some(([, name]) => name?.toLowerCase() === fullName.toLowerCase());
}

/**
 * The repository's folder and the project's. With the `path` of actions/checkout the repository lies below the
 * workspace, and the input `root` may then start from either.
 */
export function locateCheckout(
  workspace: string,
  input: string,
  fullName: string,
): { top: string; root: string } {
  const root = resolve(workspace, input);
  const around: string[] = [];
  for (let folder = root; isInside(workspace, folder) && dirname(folder) !== folder; folder = dirname(folder))
    if (isCheckout(folder)) around.push(folder);
  const own = around.find((folder) => isCloneOf(folder, fullName)) ?? around.at(-1);
  if (own) return { top: own, root };
  const below = checkoutsBelow(workspace, DEPTH).filter((folder) => isCloneOf(folder, fullName));
  const [top] = below.filter((folder) => existsSync(resolve(folder, input)));
  return top ? { top, root: resolve(top, input) } : { top: workspace, root };
}

/**
 * In a container job the checkout has another owner, so git refuses it. The job's own checkout can be trusted, and
 * this says so to each git that the step starts, without changing the user's configuration.
 */
export function trustingCheckout(top: string, env: Environment, temp: string): Environment {
  const home = env.HOME ?? homedir();
  const usual = [
    join(env.XDG_CONFIG_HOME || join(home, ".config"), "git", "config"),
    join(home, ".gitconfig"),
  ];
  const included = (env.GIT_CONFIG_GLOBAL ? [env.GIT_CONFIG_GLOBAL] : usual).map(
    (path): GitSetting => ["include.path", toPosix(path)],
  );
  const file = join(temp, "gitconfig");
  writeFileSync(file, configText([...included, ["safe.directory", toPosix(top)]]));
  return { ...env, GIT_CONFIG_GLOBAL: file };
}
