import type { Locate } from "../config/refusal.js";
import type { Config } from "../config/schema.js";
import type { Options } from "../project/options.js";
import type { SourceStore } from "../source/source-store.js";
import type { Plugin } from "./plugin.js";
import type { RemarkPlugins } from "./remark.js";
/** What all plugins add, in the order in which they are listed. */
export interface Extensions extends Required<Omit<Plugin, "remark">> {
    remark?: RemarkPlugins;
}
/** Where the configuration is written, for errors. */
export interface ConfigPlace {
    locate: Locate;
    sources: SourceStore;
}
export declare function loadPlugins(config: Config, root: string, options: Options, place: ConfigPlace): Promise<Extensions>;
