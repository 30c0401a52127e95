import type { Config } from "../../model/config/schema.js";
import type { Extensions } from "../../model/plugin.js";
import type { ConfigPlace } from "../../project/config/refusal.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";

export const NO_EXTENSIONS: Extensions = {
  languages: [],
  formats: [],
  toolchains: [],
  writers: [],
  checks: [],
};

/** Plugins are code, so a run that may not run the project's code is refused. */
export async function loadPlugins(
  config: Pick<Config, "plugins">,
  root: string,
  mayRun: boolean,
  place: ConfigPlace,
): Promise<Extensions> {
  if (config.plugins.length === 0) return NO_EXTENSIONS;
  if (!mayRun) {
    throw new UsageError(
      "the configuration names plugins, and this run may not run the project's code",
      "Run it on the pull_request event.",
    );
  }
  return (await import("./start.js")).startPlugins(config, root, place);
}
