import type { Remember } from "../model/writer.js";
export declare function digestOf(...parts: (string | Uint8Array)[]): string;
/** Results of one pure function, kept between runs. Only what a run used is kept for the next. */
export declare class Store {
    #private;
    private readonly path;
    constructor(path: string | undefined);
    /** `key` comes from `digestOf`, over everything that the value depends on. */
    get(key: string): string | undefined;
    /** `value` is called only if the store will be kept. */
    set(key: string, value: () => string): void;
    readonly remember: Remember;
    /** Writing the whole file for a few new entries would cost more than computing them again. */
    isWorthWriting(leastAdded: number): boolean;
    write(): void;
}
/** The stores in `.docmend/cache`. No verdict of a doctest is ever kept here. */
export declare class Cache {
    #private;
    private readonly root;
    /** Without a root, nothing is read or written. */
    constructor(root: string | undefined);
    get isKept(): boolean;
    store(name: string): Store;
    /** Writes the stores that gained at least this many entries. */
    save(leastAdded?: number): void;
}
