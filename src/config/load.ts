import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Findings } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/errors.js";
import { type Location, startOf } from "../source/source-file.js";
import type { SourceStore } from "../source/source-store.js";
import { type Config, configSchema } from "./schema.js";

export const DEFAULT_CONFIG_FILE = "docmend.yml";

export interface LoadedConfig {
  config: Config;
  /** Where a key such as `["pages", 2]` is written, or the nearest place to it. */
  locate(key: readonly PropertyKey[]): Location;
}

function packageName(root: string): string | undefined {
  const patterns = {
    "package.json": /"name"\s*:\s*"([^"]+)"/,
    "pyproject.toml": /^name\s*=\s*["'](.+?)["']/m,
    "Project.toml": /^name\s*=\s*"(.+?)"/m,
    "PackageInfo.g": /PackageName\s*:=\s*"(.+?)"/,
  };
  for (const [file, pattern] of Object.entries(patterns)) {
    const name = existsSync(join(root, file)) && pattern.exec(readFileSync(join(root, file), "utf8"))?.[1];
    if (name) return name;
  }
  return undefined;
}

export async function loadConfig(
  root: string,
  name: string | undefined,
  sources: SourceStore,
  _findings: Findings,
): Promise<LoadedConfig> {
  const file = resolve(root, name ?? DEFAULT_CONFIG_FILE);
  const path = sources.relative(file);
  let written = { values: configSchema.parse({}), locate: (_key: readonly PropertyKey[]) => startOf(path) };
  if (existsSync(file)) {
    const source = await sources.read(path);
    if (!source)
      throw new UsageError(`cannot read ${path}`, "Mend the file and run again.", sources.problems);
    written = (await import("./read-yaml.js")).readYamlConfig(source);
  } else if (name !== undefined && name !== DEFAULT_CONFIG_FILE) {
    throw new UsageError(
      `the configuration file ${path} does not exist`,
      "Give its path relative to the project's root.",
    );
  }
  const { values, locate } = written;
  const sitename = values.sitename ?? packageName(root) ?? basename(root);
  const dialect = values.dialect ?? (existsSync(join(root, "docs", "make.jl")) ? "documenter" : "github");
  return { config: { ...values, sitename, dialect }, locate };
}
