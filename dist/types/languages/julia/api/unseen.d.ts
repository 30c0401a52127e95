import type { Lookup } from "../../api.js";
import { type Binding, type Bindings } from "./bindings.js";
import type { Module } from "./module.js";
export interface Search {
    name: string;
    /** The module in which the name was looked for. */
    module: Module;
    binding: Binding | undefined;
    /** The modules whose docstrings the manual may show; undefined for all. */
    documented: readonly string[] | undefined;
}
/** Says why a name has no docstring in the project's text, and whether a running Julia might still find one. */
export declare function explainAbsence(search: Search, bindings: Bindings): Lookup;
