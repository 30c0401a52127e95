import { type Meaning, type ModuleGraph } from "./graph.js";
import { type Definition, type Module } from "./model.js";
import type { PublicNames } from "./public-names.js";
/** Finds what a line of `@docs`, or the target of a link, names. */
export declare class Resolver {
    #private;
    private readonly graph;
    private readonly names;
    constructor(graph: ModuleGraph, names: PublicNames);
    /** More than one where a bare name is defined in several modules and nothing decides between them. */
    resolve(written: string, scope: Module | undefined): NonNullable<Meaning>[];
    /** A sibling or a member of the definition whose comment holds the link. */
    nearby(written: string, from: Definition): Meaning;
}
