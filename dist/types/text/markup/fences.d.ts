import type { Code, Root } from "mdast";
import { type MappedText } from "../mapped-text.js";
import type { Range, TextEdit } from "../text.js";
/** A fenced code block, with its parts mapped back to the file. */
export interface Fence {
    node: Code;
    /** The text that the fence was parsed from; the ranges here are in it. */
    source: MappedText;
    /** The first word after the opening marks, in lower case. */
    tag: string;
    tagRange: Range;
    /** The rest of that line as written. The parser's `meta` has lost its backslashes. */
    readonly info: MappedText;
    readonly content: MappedText;
    opening: Range;
    /** Undefined where the fence is not closed. */
    readonly closing: Range | undefined;
}
/** Undefined for an indented code block. */
export declare function fenceOf(node: Code, source: MappedText): Fence | undefined;
export declare function fencesOf(tree: Root, source: MappedText): Fence[];
/** Edits of the file that keep the fence open around `added` lines; none if it is long enough. */
export declare function lengthenFence({ source, opening, closing, content }: Fence, added: string): TextEdit[];
/** A fence as a block of a page. Its maps are still made on demand. */
export declare const blockOfFence: (fence: Fence) => Pick<Fence, "tag" | "info" | "content"> & {
    fence: Fence;
};
