import { type Head } from "./heads.js";
import { type Group, type Nodes } from "./tree.js";
export type Category = "module" | "constant" | "type" | "function" | "macro";
export interface Definition extends Head {
    /** Undefined where the statement defines nothing, and only says what a docstring is about. */
    category?: Category;
    /** What a constant is set to. */
    value?: Nodes;
    /** The declaration as written: `area(shape; unit)`, `Point{T} <: Shape`. */
    header?: Nodes;
    /** The block of a type or macro, and the words before its header. */
    keywords?: string;
    block?: Group;
}
/** `@enum Colour red green`, with brackets or with a block: the type, then its values. */
export declare function readEnum(nodes: Nodes): Definition[];
/** What a statement defines or, under a docstring, refers to. `a, b` is several. Empty if it is neither. */
export declare function readDefinitions(statement: Nodes): Definition[];
/** Splits `Base.@inline f(x) = x` into the name `@inline` and what the macro is applied to. */
export declare function readMacroCall(statement: Nodes): {
    name: string;
    operands: Nodes;
} | undefined;
