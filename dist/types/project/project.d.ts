import { Cache } from "../cache/cache.js";
import { type LoadedConfig } from "../config/load.js";
import type { Config } from "../config/schema.js";
import type { Findings } from "../diagnostics/diagnostic.js";
import type { PoolOptions } from "../doctest/pool.js";
import { Languages } from "../languages/registry.js";
import type { MarkdownOptions } from "../markdown/parse.js";
import { type Extensions } from "../plugins/load.js";
import { SourceStore } from "../source/source-store.js";
import { type ProjectFiles } from "./files.js";
import type { Options } from "./options.js";
/** A project as it is at the start of one run. */
export interface Project {
    options: Options;
    /** Absolute. */
    root: string;
    config: Config;
    locateConfig: LoadedConfig["locate"];
    sources: SourceStore;
    files: ProjectFiles;
    /** The files to report on, where the options name some. */
    selected: ReadonlySet<string> | undefined;
    languages: Languages;
    extensions: Extensions;
    markdown: MarkdownOptions;
    cache: Cache;
    /** `pool.env` is the environment for every child. */
    pool: PoolOptions;
}
export declare function openProject(options: Options, findings: Findings): Promise<Project>;
