import { Blobs, type TreeFile } from "./blobs.js";
import type { Git } from "./run.js";
/** By path below some folder. */
export type Files = ReadonlyMap<string, TreeFile>;
/** Without a file, it removes whatever is at the path. */
export interface Edit {
    path: string;
    file?: TreeFile;
}
export declare const sameFiles: (a: Files, b: Files) => boolean;
/**
 * The files of a commit, and the edits that make the next one. A symbolic link is a file like any other, so nothing
 * can be read or written through one.
 */
export declare class Tree {
    #private;
    readonly blobs: Blobs;
    private readonly root;
    /** In order, by path from the root. */
    readonly edits: Edit[];
    private readonly top;
    private constructor();
    static of(git: Git, commit: string | undefined): Promise<Tree>;
    /** The same tree, with paths that start from one of its folders. */
    below(folder: string): Tree;
    has(path: string): boolean;
    isFolder(path: string): boolean;
    file(path: string): TreeFile | undefined;
    names(folder: string): string[];
    files(folder: string): Files;
    /** The text of a regular file. */
    text(path: string): Promise<string | undefined>;
    write(path: string, content: string | Buffer): void;
    set(path: string, file: TreeFile): void;
    remove(path: string): void;
    /** Puts a folder with exactly these files in the place of whatever is at the path. */
    replace(folder: string, files: Files): void;
}
