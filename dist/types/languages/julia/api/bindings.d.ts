import type { Defined, Module, Program } from "./module.js";
/** A name in the module that owns it. However a name is imported, it leads to one binding. */
export interface Binding {
    /** The owner's full name; empty for a package. */
    owner: string;
    name: string;
    /** The owner, if its source is in the project. */
    home?: Module;
    /** The module that the name stands for, if its source is in the project. */
    module?: Module;
}
export declare const fullNameOf: ({ owner, name }: Binding) => string;
export declare const bindingIn: (home: Module, name: string) => Binding;
export declare const bindingOf: (module: Module) => Binding;
export declare const isForeign: ({ home, module }: Binding) => boolean;
/** A type's constructors may be written before or after it. */
export declare function definitionOf({ home, name }: Binding): Defined | undefined;
/** Follows names through modules, imports and exports. */
export declare class Bindings {
    #private;
    readonly program: Program;
    constructor(program: Program);
    /** A dotted name as seen from `scope`. One that starts with a package's name is found from anywhere. */
    resolve([first, ...rest]: readonly string[], scope: Module): Binding | undefined;
    /** The binding that `const other = name` stands for. */
    aliasOf(binding: Binding): Binding | undefined;
    moduleOf(binding: Binding | undefined): Module | undefined;
    /** What `using` brings into a module. Pages also see every package of the project. */
    usedBy(scope: Module): Binding[];
    /** Whether `using` the module brings the name in, through `@reexport` too. */
    exports(module: Module, name: string, seen?: Set<Module>): boolean;
}
