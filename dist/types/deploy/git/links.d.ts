import { type TreeFile } from "./blobs.js";
import type { Tree } from "./tree.js";
/** Each symbolic link, and the path in the tree that it names: undefined if that is outside the tree. */
export declare function linksOf(tree: Tree): Promise<Map<string, string | undefined>>;
export interface ServedFiles {
    files: Map<string, TreeFile>;
    /** Links that lead outside the tree, nowhere, or round in a circle. */
    brokenLinks: string[];
}
/** The tree as Pages serves it: a link is a copy of what it names. Links are followed in the tree, never on a disk. */
export declare function servedFiles(tree: Tree): Promise<ServedFiles>;
