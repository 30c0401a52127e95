// Finds the packages of an npm, Yarn, pnpm, Bun or Lerna workspace from its files alone.
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import picomatch from "picomatch";
import { parse as parseYaml } from "yaml";
import { field } from "../../base/untyped.js";
import { readText } from "../../text/encoding.js";
import { foldersUpFrom, isFile, type Package, readPackage } from "./packages.js";
import type { Workspace } from "./steps.js";

/** A file that cannot be read lists nothing: the package manager is the one to complain. */
function packagesListedIn(path: string): unknown {
  try {
    return isFile(path) ? field(parseYaml(readText(path), { logLevel: "error" }), "packages") : undefined;
  } catch {
    return undefined;
  }
}

function patternsIn(folder: string): string[] {
  const { workspaces } = readPackage(folder)?.manifest ?? {};
  const files = ["pnpm-workspace.yaml", "lerna.json"].map((name) => packagesListedIn(join(folder, name)));
  return [workspaces, field(workspaces, "packages"), ...files]
    .flatMap((list) => (Array.isArray(list) ? list : []))
    .filter((pattern) => typeof pattern === "string" && pattern !== "");
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      .map(({ name }) => name)
      .sort();
  } catch {
    return [];
  }
}

/** The paths below `top` that start with `at` and go on as these parts of a pattern say. */
function expand(top: string, at: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return [at];
  const into = (name: string, parts: string[]): string[] => expand(top, posix.join(at, name), parts);
  if (!picomatch.scan(part).isGlob) return into(part, rest);
  const names = subfolders(join(top, at));
  if (part === "**") return [...into(".", rest), ...names.flatMap((name) => into(name, [part, ...rest]))];
  return names.filter((name) => picomatch.isMatch(name, part)).flatMap((name) => into(name, rest));
}

/** The members of the workspace that has its top in this folder; none if there is no such workspace. */
export function workspacePackages(folder: string): Package[] {
  const patterns = patternsIn(folder);
  const leftOut = patterns
    .filter((each) => each.startsWith("!"))
    .map((each) => posix.join(each.slice(1), "."));
  const paths = patterns
    .filter((each) => !each.startsWith("!"))
    .flatMap((each) => expand(folder, ".", each.split("/")));
  return [...new Set(paths)]
    .filter((path) => !picomatch.isMatch(path, leftOut))
    .flatMap((path) => readPackage(join(folder, path)) ?? []);
}

/** Remembers what it has read, so each run of the examples has its own. */
export class Workspaces {
  readonly #byFolder = new Map<string, Workspace | undefined>();

  /** The nearest workspace that holds a folder. */
  around(folder: string): Workspace | undefined {
    if (this.#byFolder.has(folder)) return this.#byFolder.get(folder);
    const members = workspacePackages(folder).map((each) => [String(each.manifest.name), each.folder]);
    const [, above] = foldersUpFrom(folder);
    const found = members.length > 0 ? { folder, members: Object.fromEntries(members) } : undefined;
    this.#byFolder.set(folder, found ?? (above === undefined ? undefined : this.around(above)));
    return this.#byFolder.get(folder);
  }
}
