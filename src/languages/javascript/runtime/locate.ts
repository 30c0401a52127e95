// Finds the project's own sources where Node would find nothing: no build has run, and perhaps no install.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import {
  entryFile,
  foldersUpFrom,
  isRelative,
  type Package,
  packageNameOf,
  packagesAround,
  readPackage,
  sourceFileAt,
  subpathIn,
  type Way,
} from "../packages.js";
import type { Workspace } from "../steps.js";
import { settings } from "./transpile.js";

/** By their folders. */
export const workspaces = new Map<string, Workspace>();

/** A package that was installed, and is not a link to a workspace that may be unbuilt. */
export function isInstalled(specifier: string, importer: string): boolean {
  const name = packageNameOf(specifier);
  const folders = [...foldersUpFrom(dirname(importer))].map((folder) => join(folder, "node_modules", name));
  const found = folders.find((folder) => existsSync(folder));
  return found !== undefined && realpathSync(found).includes("node_modules");
}

export function workspaceAround(file: string): Workspace | undefined {
  return [...foldersUpFrom(dirname(file))].map((folder) => workspaces.get(folder)).find(Boolean);
}

/** The packages of the project that a specifier may name: those that hold `importer`, then one of its workspace. */
export function ownPackages(specifier: string, importer: string): Package[] {
  const around = packagesAround(importer);
  if (specifier.startsWith("#")) return around.slice(0, 1);
  const { members = {} } = workspaceAround(importer) ?? {};
  const name = packageNameOf(specifier);
  const folder = Object.hasOwn(members, name) && !isInstalled(name, importer) ? members[name] : undefined;
  const sibling = folder === undefined ? undefined : readPackage(folder);
  return [...around, ...(sibling ? [sibling] : [])].filter((owner) => subpathIn(owner, specifier));
}

/** The file behind the name of one of the project's packages: as built, or else its source. */
export function ownPackageFile(specifier: string, importer: string, way: Way): string | undefined {
  return ownPackages(specifier, importer)
    .map((owner) => entryFile(owner, subpathIn(owner, specifier) ?? specifier, way))
    .find(Boolean);
}

/** The file that `require` would find in an installed package. Unlike `import`, it adds an ending or `/index.js`. */
export function requiredFile(specifier: string, importer: string): string | undefined {
  try {
    return isInstalled(specifier, importer) ? createRequire(importer).resolve(specifier) : undefined;
  } catch {
    return undefined;
  }
}

/** Where to look once Node has found nothing. */
export function fallback(specifier: string, importer: string | undefined, way: Way): string | undefined {
  if (importer === undefined) return undefined;
  const found = isRelative(specifier)
    ? sourceFileAt(resolve(dirname(importer), specifier))
    : (ownPackageFile(specifier, importer, way) ??
      settings.aliased(specifier, importer) ??
      (way === "import" ? requiredFile(specifier, importer) : undefined));
  return found && realpathSync(found);
}

const TYPESCRIPT = /\.[cm]?tsx?$/;
const realPaths = new Map<string, string | undefined>();

/** One TypeScript file's import of another. Node would fail to find most of these, and it fails slowly. */
export function sourceImport(specifier: string, importer: string | undefined): string | undefined {
  if (importer === undefined || !TYPESCRIPT.test(importer) || !isRelative(specifier)) return undefined;
  const path = resolve(dirname(importer), specifier);
  if (!realPaths.has(path)) {
    const found = sourceFileAt(path);
    realPaths.set(path, found && TYPESCRIPT.test(found) ? realpathSync.native(found) : undefined);
  }
  return realPaths.get(path);
}
