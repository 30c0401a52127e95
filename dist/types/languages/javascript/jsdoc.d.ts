import type { File } from "@babel/types";
import type { MappedText } from "../../source/mapped-text.js";
import { type Range } from "../../source/text.js";
/** The description of a comment, whose `tag` is "", or a block tag. The range is the text after the tag. */
export interface Section extends Range {
    /** In lower case, without the `@`. */
    tag: string;
    tagStart: number;
}
/** The doc comments of a file, with their delimiters. Without a tree, those that open a line. */
export declare function docComments(code: string, file: File | undefined): Range[];
/** What a comment says, without its delimiters and the stars down its side. */
export declare function commentText(source: MappedText, { start, end }: Range): MappedText;
export declare function sectionsOf(text: string): Section[];
/** The range without blank lines at its ends, or the spaces that follow a tag. */
export declare function trimmed(text: string, { start, end }: Range): Range;
export interface ExampleParts {
    caption?: Range;
    body: Range;
    /** The body is Markdown with fences, as in TSDoc, and not code itself. */
    fenced: boolean;
}
export declare function exampleParts(text: string, { start, end }: Range): ExampleParts;
