import * as z from "zod";
import { messageOf, UserError } from "../../base/errors.js";
import { isMapping } from "../../base/untyped.js";
import type { Config } from "../../model/config/schema.js";
import type { Extensions, Plugin } from "../../model/plugin.js";
import { describeValue } from "../../project/config/describe.js";
import { nameFaults } from "../../project/config/meaning.js";
import type { ConfigPlace } from "../../project/config/refusal.js";
import { placeFaults, refusal } from "../../project/config/refusal.js";
import type { Schema } from "../../project/config/schema-parts.js";
import { type Fault, validate } from "../../project/config/validate.js";
import { knownNames } from "../built-ins.js";
import { Guard, helpOf } from "./guard.js";
import { importPlugin } from "./import.js";
import { pluginShape } from "./shapes.js";
import * as toolkit from "./toolkit.js";

interface Started {
  name: string;
  index: number;
  plugin: Plugin;
  guard: Guard;
}

const MEND_IT = "Mend the plugin, or remove it from `plugins`.";

function schemaOf(exported: unknown): Schema {
  if (exported === undefined) return z.unknown();
  if (isMapping(exported) && "_zod" in exported) return exported as unknown as Schema;
  if (isMapping(exported) && exported.type === "object") return z.fromJSONSchema(exported);
  throw new Error('optionsSchema must be a zod 4 schema, or a JSON Schema with `type: "object"`');
}

async function start(
  entry: Config["plugins"][number],
  index: number,
  root: string,
): Promise<Started | Fault[]> {
  const { module: name, options } = typeof entry === "string" ? { module: entry, options: {} } : entry;
  const refuse = (reason: string, help: string): Fault => ({
    path: ["plugins", index, "module"],
    message: `cannot load the plugin "${name}": ${reason}`,
    help,
  });
  try {
    const { factory, optionsSchema } = await importPlugin(name, root);
    if (typeof factory !== "function") {
      throw new UserError(
        `its default export must be a function, but is ${factory === undefined ? "missing" : describeValue(factory)}`,
        "Export a function that returns { writers, languages, formats, toolchains, checks, remark }, or some of them.",
      );
    }
    const checked = validate(schemaOf(optionsSchema), options, "options");
    if ("faults" in checked) {
      return checked.faults.map((fault) => ({
        ...fault,
        path: ["plugins", index, "options", ...fault.path],
        message: `for the plugin "${name}", ${fault.message}`,
      }));
    }
    const plugin: Plugin = await factory(checked.values, toolkit);
    if (typeof plugin === "function") {
      const help = "For a remark plugin, name a module that exports () => ({ remark: [thePlugin] }).";
      throw new UserError("it returns a function, as a remark plugin does", help);
    }
    const shaped = validate(pluginShape, plugin, "result");
    if ("faults" in shaped) return shaped.faults.map(({ message, help }) => refuse(message, help));
    return { name, index, plugin, guard: new Guard(name) };
  } catch (error) {
    return [refuse(messageOf(error).split("\n")[0] ?? "", helpOf(error) ?? MEND_IT)];
  }
}

/** Of two writers, languages or rules with one name, one would silently never run. */
function clashes(started: readonly Started[]): Fault[] {
  const owners = new Map<string, string>();
  return started.flatMap(
    ({
      name,
      index,
      plugin: { writers = [], languages = [], formats = [], toolchains = [], checks = [] },
    }) => {
      const claims = [
        ...writers.map((writer) => `writer "${writer.name}"`),
        ...languages.map((language) => `language "${language.name}"`),
        ...formats.map((format) => `format "${format.name}"`),
        ...toolchains.map((toolchain) => `toolchain "${toolchain.name}"`),
        ...new Set(checks.flatMap(({ rules }) => rules.map((rule) => `rule "${rule.name}"`))),
      ];
      return claims.flatMap((claim) => {
        const owner = owners.get(claim);
        owners.set(claim, name);
        const message = `the plugin "${name}" adds the ${claim}, which "${owner}" has added already`;
        return owner === undefined
          ? []
          : [{ path: ["plugins", index], message, help: "Remove one of them." }];
      });
    },
  );
}

/** Throws a `UsageError` with the faults of all plugins, each at its place in the configuration. */
export async function startPlugins(
  config: Pick<Config, "plugins">,
  root: string,
  place: ConfigPlace,
): Promise<Extensions> {
  const results: (Started | Fault[])[] = [];
  for (const [index, entry] of config.plugins.entries()) results.push(await start(entry, index, root));
  const started = results.flatMap((result) => (Array.isArray(result) ? [] : [result]));
  const failures = results.filter((result) => Array.isArray(result)).flat();
  const added = {
    languages: started.flatMap(
      ({ plugin, guard }) => plugin.languages?.map((it) => guard.language(it)) ?? [],
    ),
    formats: started.flatMap(({ plugin, guard }) => plugin.formats?.map((it) => guard.format(it)) ?? []),
    toolchains: started.flatMap(
      ({ plugin, guard }) => plugin.toolchains?.map((it) => guard.toolchain(it)) ?? [],
    ),
    writers: started.flatMap(({ plugin, guard }) => plugin.writers?.map((it) => guard.writer(it)) ?? []),
    checks: started.flatMap(({ plugin, guard }) => plugin.checks?.map((it) => guard.check(it)) ?? []),
  };
  // A name may be unknown only because its plugin did not load.
  const faults = [
    ...clashes(started),
    ...(failures.length > 0 ? failures : nameFaults(config, knownNames(added))),
  ];
  if (faults.length > 0)
    throw refusal(placeFaults(faults, place.locate), place.sources.get(place.locate([]).file));

  const lists = started.flatMap(({ plugin, guard }) =>
    plugin.remark ? [{ guard, plugins: plugin.remark }] : [],
  );
  if (lists.length === 0) return added;
  const { joinRemarkPlugins } = await import("./remark.js");
  return { ...added, remark: joinRemarkPlugins(lists, place.sources.top) };
}
