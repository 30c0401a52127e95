import { MappedText } from "../../../source/mapped-text.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { Range } from "../../../source/text.js";
import { type Definition } from "../outline.js";
import { type Token } from "../tokens.js";
/** A module, class, function or variable, under the name and in the place of its definition. */
export interface Item {
    kind: "module" | "class" | "function" | "variable";
    name: string;
    module: Module;
    parent?: Item;
    range: Range;
    /** A function has several if it is overloaded, or defined in each branch of an `if`. */
    definitions: Definition[];
    /** A docstring that is not the first statement of a definition. */
    assignedText?: MappedText;
    members: Map<string, Item>;
    annotation?: string;
    value?: Token[];
}
export interface Import {
    module: string;
    /** Undefined where the module itself is imported. */
    name: string | undefined;
    /** `import x as x`, by which typed packages mark a re-export. */
    explicit: boolean;
}
export declare class Module {
    readonly name: string;
    readonly isPackage: boolean;
    readonly source: MappedText;
    readonly item: Item;
    /** A name has several under `try` and `except ImportError`. */
    readonly imports: Map<string, Import[]>;
    /** The modules of `from … import *`. */
    readonly stars: string[];
    /** Names, and other modules whose `__all__` is part of this one's. */
    all?: (string | {
        path: string[];
    } | {
        module: string;
    })[];
    allIsComputed: boolean;
    readonly unclosed: Token | undefined;
    constructor(name: string, isPackage: boolean, file: SourceFile);
}
