/** Watches each folder by itself: on Linux, Node's recursive watching would enter node_modules and .git. */
export declare class Watcher {
    #private;
    private readonly complain;
    constructor(complain: (remark: string) => void);
    /** Watches these folders and those now below them, in place of any before. `files` count even if hidden. */
    watch(folders: Iterable<string>, files: ReadonlySet<string>): void;
    /** The paths that changed since the last call, once all is quiet. There may be none. */
    takeChanges(): Promise<Set<string>>;
    nextChange(): Promise<void>;
}
