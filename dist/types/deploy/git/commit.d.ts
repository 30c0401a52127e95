import type { Git } from "./run.js";
import type { Tree } from "./tree.js";
export interface CommitDetails {
    message: string;
    /** `Name <address>`. */
    author: string;
    /** Start the history anew. */
    squash: boolean;
}
export interface Change {
    status: "added" | "changed" | "removed";
    path: string;
}
/** Stores the tree's edits as a commit that follows `parent`. */
export declare function writeCommit(git: Git, tree: Tree, parent: string | undefined, details: CommitDetails): Promise<string>;
export declare function changesBetween(git: Git, from: string | undefined, to: string): Promise<Change[]>;
