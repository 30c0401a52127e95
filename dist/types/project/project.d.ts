import type { Config } from "../model/config/schema.js";
import type { Dialect } from "../model/dialect.js";
import type { Options } from "../model/options.js";
import type { Extensions } from "../model/plugin.js";
import type { SettingsSyntax } from "../model/settings-syntax.js";
import type { Conventions } from "../model/toolchain.js";
import type { Secrets } from "../text/secrets.js";
import type { SourceStore } from "../text/source-store.js";
import type { Cache } from "./cache.js";
import type { Locate } from "./config/refusal.js";
import type { ProjectFiles } from "./files.js";
import type { Formats } from "./formats.js";
import type { Languages } from "./languages.js";
/** What starting interpreters takes. */
export interface PoolOptions {
    config: Config;
    root: string;
    /** The environment of every child, from `childEnvironment`. */
    env: Record<string, string>;
    jobs: number;
}
/** A project as it is at the start of one run. */
export interface Project {
    /** The options that are not spent on opening the project. */
    options: Pick<Options, "doctest" | "offline" | "shard" | "acceptErrors" | "repository" | "publication" | "onProgress">;
    /** Absolute. */
    root: string;
    config: Config;
    locateConfig: Locate;
    sources: SourceStore;
    files: ProjectFiles;
    /** The files to report on, where the options name some. */
    selected: ReadonlySet<string> | undefined;
    languages: Languages;
    formats: Formats;
    /** Those of each tool that the project uses, by the name of its toolchain. */
    conventions: ReadonlyMap<string, Conventions>;
    /** That of the site's pages. */
    dialect: Dialect;
    settingsSyntax: SettingsSyntax;
    extensions: Extensions;
    cache: Cache;
    /** Those among the environment of the children. */
    secrets: Secrets;
    pool: PoolOptions;
}
