import type { ApiContext } from "../../api.js";
import { type Item, Module } from "./scopes.js";
/** What a name stands for. `unknown` completes "only a running Python could tell, because …". */
export type Meaning = Item | {
    unknown: string;
} | undefined;
export declare const isItem: (meaning: Meaning) => meaning is Item;
export declare const isPrivate: (name: string) => boolean;
/** Each file under the name that the doctest driver imports it by. */
export declare function readModules({ files, rootPath, sources }: ApiContext): Module[];
/** Follows imports, aliases and inheritance as Python would, as far as the text tells. */
export declare class Names {
    #private;
    readonly modules: readonly Module[];
    constructor(modules: readonly Module[]);
    /** A full name, whose first parts may be a namespace package. */
    absolute(path: readonly string[]): Meaning;
    module(name: string): Module | undefined;
    follow(start: Item, path: readonly string[]): Meaning;
    member(owner: Item, name: string): Meaning;
    /** The names that `from module import *` gives. */
    starNames(module: Module): ReadonlySet<string>;
    /** A class and its bases, in the order in which their members are looked for. */
    lineage(item: Item): Meaning[];
}
