import type { Literal } from "../syntax/tokens.js";
import { type Nodes } from "../syntax/tree.js";
import { type Binding, type Bindings } from "./bindings.js";
import type { Defined, Module } from "./module.js";
/** What a docstring is attached to. */
export interface Subject {
    binding: Binding;
    module: Module;
    definition: Defined | undefined;
}
export interface Field {
    name: string;
    declaration: Nodes;
    doc: Literal | undefined;
}
/** The fields of a struct, each with the string above it. */
export declare function fieldsOf({ block, header }: Defined): Field[];
/** Shown where the text is not known. It holds nothing that Markdown would act on. */
export declare const placeholder: (code: string) => string;
export declare class Interpolations {
    #private;
    private readonly bindings;
    constructor(bindings: Bindings);
    /** Undefined if only a running Julia could tell. */
    textOf(code: string, subject: Subject): string | undefined;
}
