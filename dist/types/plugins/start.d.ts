import type { Config } from "../config/schema.js";
import type { ConfigPlace, Extensions } from "./load.js";
/** Throws a `UsageError` with the faults of all plugins, each at its place in the configuration. */
export declare function startPlugins(config: Config, root: string, place: ConfigPlace): Promise<Extensions>;
