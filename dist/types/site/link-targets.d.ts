import type { Draft } from "./draft.js";
import type { SiteFiles } from "./files.js";
import type { SiteFile } from "./model.js";
/** What a path leads to. */
export type LinkTarget = {
    draft: Draft;
} | {
    file: SiteFile;
}
/** A file or folder of the repository that the site does not have. */
 | {
    other: string;
};
/** A link's path, and what is known of how it was meant. */
export interface PathQuery {
    path: string;
    /** The folders that it may start from, in order. */
    bases: readonly string[];
    /** The folder of the page's pretty URL. Paths that are written as URLs may start there. */
    urlBase: string | undefined;
    /** Raw HTML is passed on untouched by other tools, so any path in it may be written as a URL. */
    isRaw: boolean;
}
/** `path` from `base`, as a path of the repository. It starts with `..` if it leaves that. */
export declare function follow(base: string, path: string): string;
export declare const leavesRepository: (path: string) => boolean;
export declare class LinkTargets {
    #private;
    /** By their paths in the repository. */
    private readonly drafts;
    private readonly files;
    constructor(
    /** By their paths in the repository. */
    drafts: ReadonlyMap<string, Draft>, files: SiteFiles);
    find({ path, bases, urlBase, isRaw }: PathQuery): LinkTarget | undefined;
}
