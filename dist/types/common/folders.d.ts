/** The names in a folder; undefined if it cannot be read. */
export declare function listFolder(path: string): string[] | undefined;
/** Lends `work` a new private folder, which lasts until `work` ends or the process does. */
export declare function withTemporaryFolder<Result>(purpose: string, work: (folder: string) => Promise<Result>): Promise<Result>;
