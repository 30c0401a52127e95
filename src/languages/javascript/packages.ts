// Finds the project's own source files behind package names and import paths.
import { statSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { type Options as Conditions, resolve as resolveExport } from "resolve.exports";
import { readText } from "../../text/encoding.js";

export interface Package {
  folder: string;
  manifest: Record<string, unknown>;
}

export type Way = "import" | "require";

const ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const ENDING = /(\.d)?\.[cm]?[jt]sx?$/;
const FORMAT_FOLDER =
  /^([a-z]*js|esm?\d*|esnext|umd|modules?|main|node|browser|web|types|src|lib|dist|build)$/;
const SOURCE_FOLDERS = ["src", "source", "lib", "."];

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

export const withoutEnding = (path: string): string => path.replace(ENDING, "");

/** The file that TypeScript or a bundler finds for a path: `x.js` may be x.ts, and `x` may be x/index.ts. */
export function sourceFileAt(path: string): string | undefined {
  const stem = withoutEnding(path);
  const typed = path.replace(/\.([cm]?)js$/, ".$1ts");
  const indexes = ENDINGS.map((ending) => join(path, `index${ending}`));
  return [path, typed, ...ENDINGS.map((ending) => stem + ending), `${path}.json`, ...indexes].find(isFile);
}

/** The folder, and each one above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let at = folder; ; at = dirname(at)) {
    yield at;
    if (dirname(at) === at) return;
  }
}

const packages = new Map<string, Package | undefined>();

/** Undefined also where package.json is not a JSON object; Node says so itself when that matters. */
export function readPackage(folder: string): Package | undefined {
  try {
    const manifest = JSON.parse(readText(join(folder, "package.json")));
    return manifest && typeof manifest === "object" ? { folder, manifest } : undefined;
  } catch {
    return undefined;
  }
}

/** The packages that hold a file, the nearest first. Remembers them, so it suits only a short-lived process. */
export function packagesAround(file: string): Package[] {
  return [...foldersUpFrom(dirname(file))].flatMap((folder) => {
    if (!packages.has(folder)) packages.set(folder, readPackage(folder));
    return packages.get(folder) ?? [];
  });
}

const strings = (...values: unknown[]): string[] => values.filter((value) => typeof value === "string");

/** `exports` in its long form, by subpath. */
export function exportTable({ manifest: { exports } }: Package): Record<string, unknown> | undefined {
  if (exports === undefined || exports === null) return undefined;
  const bySubpath = typeof exports === "object" && Object.keys(exports).some((key) => key.startsWith("."));
  return bySubpath ? (exports as Record<string, unknown>) : { ".": exports };
}

/** The paths that a package gives for `.`, `./part` or `#part`, relative to it. They may not be built yet. */
export function entryTargets({ manifest }: Package, subpath: string, way: Way): string[] {
  const { main, module, source, exports } = manifest;
  if (!subpath.startsWith("#") && (exports === undefined || exports === null))
    return subpath === "." ? strings(main, module, source, "index.js") : [subpath];
  // Node's own choice comes first. The others may lead to a source where that one is not built.
  const choices: Conditions[] = [
    { require: way === "require", conditions: ["module-sync"] },
    { require: way !== "require" },
    { unsafe: true, conditions: ["source", "development"] },
    { unsafe: true },
  ];
  const targets = choices.flatMap((conditions) => {
    try {
      return resolveExport(manifest, subpath, conditions) ?? [];
    } catch {
      return [];
    }
  });
  return [...new Set(targets)];
}

/** The source that a built file comes from: for dist/esm/a.js, the first of src/esm/a.ts and src/a.ts. */
export function sourceBehind(
  { folder, manifest }: Package,
  targets: readonly string[],
  subpath: string,
): string | undefined {
  const tails = targets.flatMap((target) => {
    const parts = posix.normalize(target).split("/");
    // Only the output folder, and folders named after a module format, have no counterpart in the sources.
    const kept = parts.findIndex((part, at) => at > 0 && !FORMAT_FOLDER.test(part));
    return parts.slice(0, Math.max(kept, 0) + 1).map((_part, at) => parts.slice(at).join("/"));
  });
  const stems = [...tails, subpath === "." ? "index" : subpath].map(withoutEnding);
  // A bundle is often named after its package, and its source as the class or as Deno would have it.
  const capitalized = stems.map((stem) => stem.replace(/[a-z](?=[^/]*$)/, (letter) => letter.toUpperCase()));
  const rarer = [...capitalized, ...(subpath === "." ? ["mod", "main"] : [])];
  const guesses = [
    ...SOURCE_FOLDERS.flatMap((sources) => stems.map((stem) => join(sources, stem))),
    ...SOURCE_FOLDERS.slice(0, 2).flatMap((sources) => rarer.map((stem) => join(sources, stem))),
  ];
  const declared = subpath === "." ? strings(manifest.source) : [];
  for (const guess of targets.length > 0 ? [...declared, ...guesses] : []) {
    const found = sourceFileAt(join(folder, guess));
    if (found) return found;
  }
  return undefined;
}

/** `.` or `./part` if the specifier names this package. */
export function subpathIn({ manifest: { name } }: Package, specifier: string): string | undefined {
  const named = typeof name === "string" && `${specifier}/`.startsWith(`${name}/`);
  return named ? `.${specifier.slice(name.length)}` : undefined;
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The file behind a subpath of a package: as built, or else its source. */
export function entryFile(owner: Package, subpath: string, way: Way): string | undefined {
  const targets = entryTargets(owner, subpath, way);
  const built = targets.map((target) => sourceFileAt(join(owner.folder, target))).find(Boolean);
  return built ?? sourceBehind(owner, targets, subpath);
}

export const camelCase = (name: string): string =>
  name.replace(/[-_. ]+(.)/g, (_all, letter) => letter.toUpperCase());

/** `@scope/name` for `@scope/name/part`. */
export const packageNameOf = (specifier: string): string =>
  specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

/** What to call a default export that has no name: `to-kebab.js` gives `toKebab`. */
export function nameFromPath(path: string): string {
  const stem = withoutEnding(path).replace(/[\\/]index$/, "");
  return basename(stem).replace(/^(_*)(.*)/, (_all, underscores, rest) => underscores + camelCase(rest));
}
