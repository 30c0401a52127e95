import type { Tree } from "./git/tree.js";
/** Writes the whole branch as the tar that Pages takes: files and folders only, with names that start `./`. */
export declare function writeArchive(root: Tree, path: string): Promise<void>;
