import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Config } from "../config/schema.js";
import { messageOf, UsageError } from "../diagnostics/errors.js";
import type { Options } from "../project/options.js";
import type { Plugin } from "./plugin.js";

/** What all plugins add, in the order in which they are listed. */
export type Extensions = Required<Plugin>;

async function loadPlugin(module: string, options: Record<string, unknown>, root: string): Promise<Plugin> {
  try {
    const url = pathToFileURL(createRequire(join(root, "docmend.yml")).resolve(module)).href;
    return await (await import(/* webpackIgnore: true */ url)).default(options);
  } catch (error) {
    throw new UsageError(
      `cannot load the plugin "${module}": ${messageOf(error)}`,
      "Check its name under `plugins`, and that it is installed.",
    );
  }
}

export async function loadPlugins(config: Config, root: string, options: Options): Promise<Extensions> {
  if (config.plugins.length > 0 && options.plugins === false) {
    throw new UsageError(
      "the configuration names plugins, and this run may not run the project's code",
      "Run it on the pull_request event.",
    );
  }
  const plugins: Plugin[] = [];
  for (const entry of config.plugins) {
    plugins.push(
      await (typeof entry === "string"
        ? loadPlugin(entry, {}, root)
        : loadPlugin(entry.module, entry.options, root)),
    );
  }
  return {
    languages: plugins.flatMap((plugin) => plugin.languages ?? []),
    writers: plugins.flatMap((plugin) => plugin.writers ?? []),
    checks: plugins.flatMap((plugin) => plugin.checks ?? []),
    remark: plugins.flatMap((plugin) => plugin.remark ?? []),
  };
}
