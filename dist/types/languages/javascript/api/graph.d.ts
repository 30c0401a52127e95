import type { ApiContext } from "../../api.js";
import { type Definition, type Module } from "./model.js";
/** What a name means: a definition here, or something in another package. */
export type Meaning = Definition | {
    external: string;
} | undefined;
export declare const isDefinition: (meaning: Meaning) => meaning is Definition;
/** The project's modules, and the imports and exports that connect them. */
export declare class ModuleGraph {
    #private;
    private readonly context;
    readonly modules: Module[];
    /** Modules by the names that users import them by, such as `box` and `box/lids`. */
    readonly entries: Map<string, Module>;
    constructor(context: ApiContext);
    /** By a package's name, or by a path from the project's folder. */
    named(name: string): Module | undefined;
    /** What a name means within a module. */
    local(module: Module, name: string): Meaning;
    exportsOf(module: Module): Map<string, Meaning>;
}
