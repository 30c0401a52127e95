import type * as z from "zod";
import { field, items } from "../../base/untyped.js";
import { configSchema } from "../../model/config/schema.js";
import type { SourceFile } from "../../text/source-file.js";
import { YamlFile } from "../../text/yaml-file.js";
import { type KnownNames, nameFaults, patternFaults } from "./meaning.js";
import { type Locate, placeFaults, refusal } from "./refusal.js";
import { validate } from "./validate.js";

/** Throws a `UsageError` that holds every fault, each at its place. */
export function readYamlConfig(
  file: SourceFile,
  known: KnownNames,
): { values: z.output<typeof configSchema>; written: unknown; locate: Locate } {
  const yaml = new YamlFile(file);
  const { value } = yaml;
  if (value === undefined) throw refusal(yaml.problems, file);
  const locate: Locate = (key, options) => yaml.locate(key, options);
  const result = validate(configSchema, value, "", (key) => yaml.spelling(key));
  // Plugins add formats and languages, so with plugins the names are checked once those are loaded.
  const hasPlugins = items(field(value, "plugins")).length > 0;
  const faults = [
    ...("faults" in result ? result.faults : []),
    ...patternFaults(value),
    ...(hasPlugins ? [] : nameFaults(value, known)),
  ];
  const problems = [...yaml.problems, ...placeFaults(faults, locate)];
  if ("faults" in result || problems.length > 0) throw refusal(problems, file);
  return { values: result.values, written: value, locate };
}
