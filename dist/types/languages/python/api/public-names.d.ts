import { type Names } from "./names.js";
import type { Item, Module } from "./scopes.js";
export interface PublicName {
    /** Qualified. */
    name: string;
    module: string;
    exported: boolean;
    /** The class that it is shown in. */
    owner?: Item;
}
/**
 * What a module offers under which names: its `__all__`; without one, what it defines, and what it imports
 * from its own project if it is a package, or the import is a `*` or an `x as x`.
 */
export declare function exportsOf(module: Module, names: Names): [name: string, item: Item][];
/** The name by which users know each definition: the shortest under which a public module exports it. */
export declare class PublicNames {
    #private;
    constructor(names: Names);
    of(item: Item): PublicName;
}
