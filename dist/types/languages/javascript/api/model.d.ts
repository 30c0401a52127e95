import type { MappedText } from "../../../source/mapped-text.js";
import type { Range } from "../../../source/text.js";
import type { DocstringKind } from "../../api.js";
import type { Comment } from "./comments.js";
/** One declaration of a name. Overloads, accessors and merged declarations give a name several. */
export interface Declaration {
    kind: DocstringKind;
    label?: string;
    /** Empty for the implementation behind overloads, which callers do not see. */
    signatures: string[];
    range: Range;
    comment?: Comment;
}
export interface Definition {
    name: string;
    module: Module;
    parent?: Definition;
    declarations: Declaration[];
    /** A member of instances has `#` before its name, and any other a dot. */
    members: Map<string, Definition>;
    /** What it extends or implements, as dotted names. */
    bases: string[][];
    /** Private by a keyword. */
    hidden?: boolean;
}
/** A name in this module or, with `from`, an export of another. `*` is all of that module. */
export interface Link {
    name: string;
    from?: string;
}
export interface Module {
    source: MappedText;
    /** Relative to the project's folder. */
    path: string;
    /** Holds the module's own comment, and its top-level definitions as members. */
    top: Definition;
    imports: Map<string, Link>;
    exports: Map<string, Link>;
    /** The specifiers of `export * from`. */
    stars: string[];
}
export declare function memberOf(parent: Definition, name: string, mark?: "." | "#"): Definition;
export declare function emptyModule(source: MappedText, path: string): Module;
export declare const hasComment: ({ declarations }: Definition) => boolean;
/** A definition and all that is within it, in source order. */
export declare const withMembers: (definition: Definition) => Definition[];
export declare function isHidden({ hidden, declarations, parent }: Definition): boolean;
