import { type Nodes } from "./tree.js";
export interface Signature {
    /** Positional arguments, as written. */
    arguments: Nodes[];
    /** The type variables of `where`, outermost first. */
    variables: Nodes[];
}
export interface Head {
    /** `Base.show` is `["Base", "show"]`. A macro's name keeps its `@`. */
    path: string[];
    /** Present for a call. */
    signature?: Signature;
}
/** The dotted name that the nodes start with. */
export declare function readName(nodes: Nodes): {
    path: string[];
    rest: Nodes;
} | undefined;
/** The variables of the clauses after each `where`; a later clause is further out. */
export declare const variablesOf: (clauses: readonly Nodes[]) => Nodes[];
/** `f`, `Point{T}`, `f(x::T, y = 1; z)::R where T`, `@m`. Undefined for anything else. */
export declare function readHead(nodes: Nodes, outer?: Nodes[]): Head | undefined;
