import type { Config } from "../config/schema.js";
import { type Findings } from "../diagnostics/diagnostic.js";
import type { Languages } from "../languages/registry.js";
import { type SourceStore } from "../source/source-store.js";
/** Which files make up a project. All paths are relative to the repository, and sorted. */
export interface ProjectFiles {
    /** The folder of pages; undefined where the README is the whole site. */
    sourceFolder: string | undefined;
    pages: string[];
    /** The other files of the source folder, which the site gets as they are. */
    statics: string[];
    /** Always checked, though it is a page only where there is no source folder. */
    readme: string | undefined;
    code: string[];
}
interface Context extends Pick<Findings, "report"> {
    root: string;
    config: Config;
    sources: SourceStore;
    languages: Languages;
    env: Record<string, string>;
}
export declare function findFiles(context: Context): Promise<ProjectFiles>;
/** The files named on the command line, which need not be among the project's. A folder means its files. */
export declare function selectFiles(names: readonly string[], known: readonly string[], { root, sources, languages }: Pick<Context, "root" | "sources" | "languages">): Set<string>;
export {};
