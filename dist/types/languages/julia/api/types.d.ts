import { type Nodes } from "../syntax/tree.js";
import { type Binding, type Bindings } from "./bindings.js";
import type { Module } from "./module.js";
export interface Type {
    /** A `bound` is `<:Real`. What is `other`, such as the `2` of `Val{2}`, is only its name. */
    kind: "named" | "union" | "variable" | "bound" | "other";
    /** As Julia prints it in `Main`. */
    name: string;
    /** For a union its members, and for a variable or a bound its upper limit. */
    parameters: Type[];
    binding?: Binding;
}
export declare const named: (name: string, ...parameters: Type[]) => Type;
export declare const ANY: Type;
export declare function printType({ kind, name, parameters }: Type): string;
export declare function unionOf(types: readonly Type[]): Type;
/** Reads the types of one signature. */
export declare class TypeReader {
    #private;
    private readonly bindings;
    private readonly scope;
    private readonly expansions;
    constructor(bindings: Bindings, scope: Module, expansions?: {
        left: number;
    });
    /** Declares the variables of `where`, and gives the clause as Julia prints it. */
    declare(variables: readonly Nodes[]): {
        types: Type[];
        clause: string;
    };
    read(written: Nodes): Type;
    /** The type of an argument as written in a definition: `x`, `x::T = 1`, `xs...`, `@nospecialize(x::T)`. */
    readArgument(written: Nodes): Type;
}
