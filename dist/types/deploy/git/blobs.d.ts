import type { Git } from "./run.js";
/** An entry of a git tree that is not a folder. */
export interface TreeFile {
    mode: string;
    id: string;
    size: number;
}
export declare const isLink: (file: TreeFile | undefined) => boolean;
/** Neither a link nor a submodule. */
export declare const isRegular: (file: TreeFile) => boolean;
/** Files' contents: those that a repository has, and new ones, which stay in memory until a commit needs them. */
export declare class Blobs {
    #private;
    private readonly git;
    readonly added: Map<string, Buffer<ArrayBufferLike>>;
    constructor(git: Git);
    add(content: Buffer): TreeFile;
    /** Reads many files with few processes and bounded memory. */
    read<Key>(files: Iterable<[Key, TreeFile]>): AsyncGenerator<[Key, Buffer]>;
}
