import { basename } from "node:path";
import { field, isMapping } from "../../base/untyped.js";
import { PLAIN_DIALECT } from "../../model/config/dialects.js";
import type { Config } from "../../model/config/schema.js";
import type { Conventions } from "../../model/toolchain.js";
import type { WrittenConfig } from "./load.js";
import { packageName } from "./package-name.js";
import type { Locate } from "./refusal.js";

/** Whether the value has this key, or a list or scalar that the key leads into. */
export function sets(value: unknown, [first, ...rest]: readonly PropertyKey[]): boolean {
  return first === undefined || !isMapping(value)
    ? value !== undefined
    : sets(field(value, String(first)), rest);
}

/** A tool's values in place of the defaults. Mappings are merged key by key, and what is written stays. */
function beneath(values: unknown, written: unknown, tool: unknown): unknown {
  if (!isMapping(values) || !isMapping(tool))
    return written !== undefined || tool === undefined ? values : tool;
  const keys = Object.keys({ ...values, ...tool });
  return Object.fromEntries(keys.map((key) => [key, beneath(values[key], field(written, key), tool[key])]));
}

/** The project's tools give the defaults, and each key of the configuration file goes before them. */
export function withConventions(
  { values, written, locate }: WrittenConfig,
  conventions: readonly Conventions[],
  root: string,
): { config: Config; locate: Locate } {
  const tools = conventions.flatMap(({ config }) => config ?? []);
  const merged = tools.reduceRight<unknown>(
    (all, tool) => beneath(all, written, tool.values),
    values,
  ) as typeof values;
  return {
    config: {
      ...merged,
      sitename: merged.sitename ?? packageName(root) ?? basename(root),
      dialect: merged.dialect ?? PLAIN_DIALECT.base,
    },
    locate: (key, options) =>
      (sets(written, key) ? undefined : tools.map((tool) => tool.locate?.(key)).find(Boolean)) ??
      locate(key, options),
  };
}
