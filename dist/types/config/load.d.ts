import type * as z from "zod";
import type { Findings } from "../diagnostics/diagnostic.js";
import { type Location } from "../source/source-file.js";
import type { SourceStore } from "../source/source-store.js";
import type { Config, configSchema } from "./schema.js";
export declare const DEFAULT_CONFIG_FILE = "docmend.yml";
export interface LoadedConfig {
    config: Config;
    /** Where a key such as `["pages", 2]` is written, or the nearest place to it. */
    locate(key: readonly PropertyKey[]): Location;
}
/** What the files say, before the defaults that depend on the project. */
export type WrittenConfig = Pick<LoadedConfig, "locate"> & {
    values: z.output<typeof configSchema>;
};
export declare function loadConfig(root: string, name: string | undefined, sources: SourceStore, findings: Findings): Promise<LoadedConfig>;
