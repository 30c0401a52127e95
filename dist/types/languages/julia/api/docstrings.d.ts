import type { ApiContext, Docstring } from "../../api.js";
import { type Binding, type Bindings } from "./bindings.js";
import { type Field, type Subject } from "./interpolation.js";
import { type Method } from "./methods.js";
import { type Defined, type Module, type Placed } from "./module.js";
/** A docstring, and what Julia files it under. */
export interface Entry {
    docstring: Docstring;
    binding: Binding;
    method: Method | undefined;
    module: Module;
}
/** Documenter's anchor and label for a binding, or for one of its methods. */
export declare function identify(binding: Binding, method: Method | undefined, scope: Module, bindings: Bindings): {
    anchor: string;
    label: string;
    key: string;
};
export declare class DocstringReader {
    #private;
    private readonly bindings;
    private readonly context;
    constructor(bindings: Bindings, context: ApiContext);
    /** Undefined where the text does not show what the docstring is attached to. */
    read({ item, source, module }: Placed): Entry | undefined;
    /** Documenter shows a field's text only through `FIELDS`, so it is no docstring that a page must include. */
    readField({ name, declaration, doc }: Field, type: Defined, subject: Subject): Docstring | undefined;
}
