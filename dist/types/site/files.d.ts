import type { Findings } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import type { SiteFile } from "./model.js";
/** A path as a disk that ignores letter case sees it. */
export declare const foldCase: (path: string) => string;
/** The site's files other than pages, and what else the repository holds. Paths are the repository's. */
export declare class SiteFiles {
    #private;
    private readonly project;
    /** The folder that is the site's top. */
    readonly top: string;
    constructor(project: Project, findings: Findings);
    /** By their paths in the repository. */
    get all(): ReadonlyMap<string, SiteFile>;
    /** Undefined outside the site's folder. */
    sitePath(file: string): string | undefined;
    /** Adds what an example made. */
    add(path: string, content: Uint8Array): void;
    /** Copies an image that is in the repository but not among the site's files. */
    bringIn(file: string): SiteFile | undefined;
    namesIn(folder: string): ReadonlySet<string>;
    /** The path as the disk spells it, which may differ in letter case; undefined if there is none. */
    spellingOf(path: string): string | undefined;
}
