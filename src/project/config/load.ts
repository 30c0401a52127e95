import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type * as z from "zod";
import { assetPath } from "../../base/installation.js";
import type { configSchema } from "../../model/config/schema.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { type SourceFile, startOf } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";
import type { KnownNames } from "./meaning.js";
import type { Locate } from "./refusal.js";

export const DEFAULT_CONFIG_FILE = "docmend.yml";

/** What docmend.yml says, before the defaults that depend on the project. */
export interface WrittenConfig {
  values: z.output<typeof configSchema>;
  /** Only the keys that the file has. */
  written: unknown;
  locate: Locate;
}

/** The build writes these from the schema, which takes longer to load than a small project takes to check. */
const defaultValues = (): WrittenConfig["values"] =>
  JSON.parse(readFileSync(assetPath("config/defaults.json"), "utf8"));

async function readConfigFile(
  file: string,
  isRequired: boolean,
  sources: SourceStore,
): Promise<SourceFile | undefined> {
  const path = sources.relative(file);
  if (!existsSync(file)) {
    const lookalike = file.replace(/\.yml$/, ".yaml");
    if (!isRequired && existsSync(lookalike))
      throw new UsageError(
        `${sources.relative(lookalike)} is not read, since the configuration's name is ${DEFAULT_CONFIG_FILE}`,
        `Rename it to ${DEFAULT_CONFIG_FILE}, or name it with --config or the action's input \`config\`.`,
      );
    if (!isRequired) return undefined;
    throw new UsageError(
      `the configuration file ${path} does not exist`,
      "Give its path relative to the project's root.",
    );
  }
  const source = await sources.read(path);
  if (source) return source;
  throw sources.cannotRead(path);
}

export async function loadConfig(
  root: string,
  name: string | undefined,
  sources: SourceStore,
  known: KnownNames,
): Promise<WrittenConfig> {
  const path = resolve(root, name ?? DEFAULT_CONFIG_FILE);
  const file = await readConfigFile(path, name !== undefined && name !== DEFAULT_CONFIG_FILE, sources);
  if (file) return (await import("./read-yaml.js")).readYamlConfig(file, known);
  return { values: defaultValues(), written: {}, locate: () => startOf(sources.relative(path)) };
}
