import type { Config } from "../model/config/schema.js";
import type { Dialect } from "../model/dialect.js";
import type { Extensions } from "../model/plugin.js";
import type { Conventions, ToolDocument } from "../model/toolchain.js";
import { type Findings } from "../text/diagnostics/diagnostic.js";
import { type SourceStore } from "../text/source-store.js";
import type { Formats } from "./formats.js";
import type { Languages } from "./languages.js";
import type { Listing } from "./listing.js";
/** Which files make up a project. All paths are relative to the repository, and sorted. */
export interface ProjectFiles {
    /** The folder of pages; undefined where the README is the whole site. */
    sourceFolder: string | undefined;
    /** The folder that it would be if no generator's settings named one. */
    usualFolder?: string | undefined;
    pages: string[];
    /** The other files of the source folder, which the site gets as they are. */
    statics: string[];
    /** Always checked, though it is a page only where there is no source folder. */
    readme: string | undefined;
    code: string[];
    /** The pages, the README and each other file that is read for its examples, by path. */
    documents: ReadonlyMap<string, ToolDocument>;
    /** The files that only a toolchain or a format without pages brings in. Nobody asked for these to be checked. */
    unasked: ReadonlySet<string>;
    /** The project's other files, without those that are excluded. */
    unread: string[];
}
interface Context extends Pick<Findings, "report"> {
    root: string;
    config: Config;
    sources: SourceStore;
    languages: Languages;
    formats: Formats;
    dialect: Dialect;
    conventions: ReadonlyMap<string, Conventions>;
    extensions: Pick<Extensions, "formats">;
    listing: Listing;
    env: Record<string, string>;
}
export declare function findFiles(context: Context): Promise<ProjectFiles>;
/** The files named on the command line, which need not be among the project's. A folder means its files. */
export declare function selectFiles(names: readonly string[], known: readonly string[], { root, sources, languages, formats }: Pick<Context, "root" | "sources" | "languages" | "formats">): Set<string>;
export {};
