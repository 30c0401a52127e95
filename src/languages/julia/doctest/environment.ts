// Which packages Julia can load, and where it finds them.
import { homedir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { parse } from "smol-toml";
import { listFolder } from "../../../base/folders.js";
import type { DriverContext } from "../../../model/language.js";
import { manifestName, textOfManifest } from "../../../project/config/package-name.js";
import { isInside } from "../../../text/source-store.js";

const PROJECT_FILES = ["JuliaProject.toml", "Project.toml"] as const;

/** The package that a file belongs to: the nearest named project at or above its folder. */
export function packageOf(file: string, root: string): { folder: string; name: string } | undefined {
  for (
    let folder = dirname(file);
    isInside(root, folder) && folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    const name = PROJECT_FILES.map((each) => manifestName(folder, each)).find(Boolean);
    if (name) return { folder, name };
  }
  return undefined;
}

const projectText = (folder: string): string | undefined =>
  PROJECT_FILES.map((name) => textOfManifest(join(folder, name))).find(Boolean);

function workspaceOf(root: string): string[] {
  try {
    const { workspace } = parse(projectText(root) ?? "") as { workspace?: { projects?: string[] } };
    return workspace?.projects?.map((path) => resolve(root, path)) ?? [];
  } catch {
    // Julia itself says what is wrong with the file.
    return [];
  }
}

/** The docs have an environment of their own once it has a manifest, which in a workspace is the root's. */
export function projectOf({ root, env }: DriverContext): string | undefined {
  if (env.JULIA_PROJECT) return undefined;
  const docs = join(root, "docs");
  const names = listFolder(docs) ?? [];
  const hasManifest = names.some((name) => /Manifest.*\.toml$/.test(name));
  const isProject = PROJECT_FILES.some((name) => names.includes(name));
  return isProject && (hasManifest || workspaceOf(root).includes(docs)) ? docs : root;
}

const OWN_SETTINGS = /^JULIA(UP_\w+|_(PROJECT|\w+_PATH|NUM_\w+|CPU_\w+|PKG_PRECOMPILE_AUTO|DEBUG))$/;

/** A run that confirms a fix has another home folder, but must find the same Julia and the same packages. */
export function keptVariables({ variation }: DriverContext): Record<string, string> {
  if (!variation) return {};
  const { originalEnv } = variation;
  const depot = join(originalEnv.HOME ?? originalEnv.USERPROFILE ?? homedir(), ".julia");
  return {
    // The empty entry at the end stands for the depots that come with Julia.
    JULIA_DEPOT_PATH: depot + delimiter,
    JULIAUP_DEPOT_PATH: depot,
    ...Object.fromEntries(Object.entries(originalEnv).filter(([name]) => OWN_SETTINGS.test(name))),
  };
}
