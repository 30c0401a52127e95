/** The files that a build wrote, by path. A build writes no link, so any that is there is left out. */
export declare function readBuiltSite(folder: string): Map<string, Buffer>;
