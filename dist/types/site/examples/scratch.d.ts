import type { SiteFiles } from "../files.js";
/** A throwaway copy of the site's files, in which examples run. They can read those, and add their own. */
export declare class Scratch {
    #private;
    /** An empty folder. */
    private readonly top;
    private readonly files;
    constructor(
    /** An empty folder. */
    top: string, files: SiteFiles);
    /** The folder of a page or file of the site. */
    folderOf(path: string): string;
    /** Adds the new and changed files to the site. Links are not followed, since they could lead anywhere. */
    collect(folder?: string): void;
}
