// The settings file that pytest would pick, and what it holds.
import { groupBy } from "../../base/collections.js";
import { field, isMapping } from "../../base/untyped.js";
import { readIni, readToml } from "../../languages/python/project-files.js";
import { folderOf, isSettingsFile, nameOf, SETTINGS_FILES } from "./names.js";

export interface Settings {
  /** Relative to the repository. */
  folder: string;
  /** Where a command names it. */
  file?: string;
  values: Record<string, unknown>;
}

/** Undefined if pytest passes over the file. One that has pytest's name counts even when it is empty. */
export function valuesIn(name: string, text: string): Record<string, unknown> | undefined {
  const isOwn = /^\.?pytest\./.test(name);
  if (!isOwn && !text.includes("pytest")) return undefined;
  const all = name.endsWith(".toml") ? readToml(text) : readIni(text);
  const table = field(all.tool, "pytest");
  const values =
    name === "pyproject.toml"
      ? (field(table, "ini_options") ?? table)
      : all[name === "setup.cfg" ? "tool:pytest" : "pytest"];
  return isMapping(values) ? values : isOwn ? {} : undefined;
}

/** By folder, since each package of a monorepo may have its own. */
export function findSettings(
  paths: readonly string[],
  textOf: (path: string) => string,
): Map<string, Settings> {
  const found = new Map<string, Settings>();
  const rank = (path: string): number => SETTINGS_FILES.indexOf(nameOf(path));
  for (const [folder, own] of groupBy(paths.filter(isSettingsFile), folderOf)) {
    for (const path of own.sort((a, b) => rank(a) - rank(b))) {
      const values = found.has(folder) ? undefined : valuesIn(nameOf(path), textOf(path));
      if (values) found.set(folder, { folder, values });
    }
  }
  return found;
}
