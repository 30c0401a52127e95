import { field, isMapping } from "../../common/untyped.js";
import type { Findings } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../source/source-file.js";
import type { SourceStore } from "../../source/source-store.js";
import type { WrittenConfig } from "../load.js";
import { configSchema } from "../schema.js";
import { loadMakeJl } from "./index.js";
import type { Key } from "./settings.js";

/** Mappings are merged key by key; anything else of `over` replaces what is under it. */
function merged(under: unknown, over: unknown): unknown {
  if (!isMapping(under) || !isMapping(over)) return over === undefined ? under : over;
  const keys = Object.keys({ ...under, ...over });
  return Object.fromEntries(keys.map((key) => [key, merged(under[key], over[key])]));
}

/** Whether the value has this key, or a list or scalar that the key leads into. */
function sets(value: unknown, [first, ...rest]: Key): boolean {
  return first === undefined || !isMapping(value)
    ? value !== undefined
    : sets(field(value, String(first)), rest);
}

/** make.jl gives the defaults, and each key of the configuration file, which must be valid, goes before them. */
export async function withMakeJl(
  script: SourceFile,
  file: SourceFile | undefined,
  locateInFile: WrittenConfig["locate"],
  sources: SourceStore,
  findings: Findings,
): Promise<WrittenConfig> {
  const make = await loadMakeJl(script, sources);
  const own = file && new (await import("../yaml-file.js")).YamlFile(file).value;
  for (const { key, ...warning } of make.warnings)
    if (!sets(own ?? {}, key.split("."))) findings.report(warning);
  return {
    values: configSchema.parse(merged(make.values, own ?? {})),
    locate: (key, ...options) =>
      (sets(own ?? {}, key) ? undefined : make.locate(key)) ?? locateInFile(key, ...options),
  };
}
