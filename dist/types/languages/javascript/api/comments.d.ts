import type { MappedText } from "../../../source/mapped-text.js";
import type { Range } from "../../../source/text.js";
import { type Section } from "../jsdoc.js";
/** A block tag, read as `@param {type} [name=fallback] - description`. */
export interface Tag extends Section {
    type?: string;
    name?: string;
    optional?: boolean;
    fallback?: string;
    description: Range;
}
export declare const PARAMETER_TAGS: string[];
export declare const RETURN_TAGS: string[];
/** A doc comment. Ranges are in `text`. */
export declare class Comment {
    /** In the file's text. */
    readonly range: Range;
    readonly text: MappedText;
    readonly sections: Tag[];
    constructor(source: MappedText, 
    /** In the file's text. */
    range: Range);
    tags(...names: string[]): Tag[];
    /** It says something, and is not only there for the type checker or the bundler. */
    get documents(): boolean;
}
/** Finds the comment above a declaration, even across ordinary comments such as a linter's. */
export declare class CommentIndex {
    #private;
    readonly all: Comment[];
    constructor(source: MappedText, docs: readonly Range[], every: readonly Range[]);
    above(offset: number | null | undefined): Comment | undefined;
}
export declare const MODULE_TAGS: string[];
