import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type * as z from "zod";
import type { Findings } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/errors.js";
import { assetPath } from "../installation.js";
import { type Location, type SourceFile, startOf } from "../source/source-file.js";
import type { SourceStore } from "../source/source-store.js";
import { packageName } from "./package-name.js";
import { pytestFlags } from "./pytest-flags.js";
import type { Config, configSchema } from "./schema.js";

export const DEFAULT_CONFIG_FILE = "docmend.yml";

export interface LoadedConfig {
  config: Config;
  /** Where a key such as `["pages", 2]` is written, or the nearest place to it. */
  locate(key: readonly PropertyKey[]): Location;
}

/** What the files say, before the defaults that depend on the project. */
export type WrittenConfig = Pick<LoadedConfig, "locate"> & { values: z.output<typeof configSchema> };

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
  findings: Findings,
): Promise<LoadedConfig> {
  const path = resolve(root, name ?? DEFAULT_CONFIG_FILE);
  const file = await readConfigFile(path, name !== undefined && name !== DEFAULT_CONFIG_FILE, sources);
  let written: WrittenConfig = file
    ? (await import("./read-yaml.js")).readYamlConfig(file)
    : { values: defaultValues(), locate: () => startOf(sources.relative(path)) };

  const makePath = join(root, "docs", "make.jl");
  const hasMakeJl = existsSync(makePath);
  const make = hasMakeJl ? await sources.read(sources.relative(makePath)) : undefined;
  if (make)
    written = await (await import("./make-jl/merge.js")).withMakeJl(
      make,
      file,
      written.locate,
      sources,
      findings,
    );

  const { values, locate } = written;
  const sitename = values.sitename ?? packageName(root) ?? basename(root);
  const doctest = { ...values.doctest, python_flags: values.doctest.python_flags ?? pytestFlags(root) };
  return {
    config: {
      ...values,
      sitename,
      doctest,
      dialect: values.dialect ?? (hasMakeJl ? "documenter" : "github"),
    },
    locate,
  };
}
