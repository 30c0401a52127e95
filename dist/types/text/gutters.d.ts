import type { MappedText } from "./mapped-text.js";
import { type Range } from "./text.js";
/** The part of a line that is content. What stands before `start` on that line is its gutter. */
export interface ContentLine extends Range {
    /** Spaces of content that come from a tab at the end of the gutter. */
    pad?: number;
    /** The gutter for new lines below this one, where its own must not be repeated, as a comment opener. */
    gutter?: string;
}
/**
 * Takes consecutive lines out of a comment, quote, list or indented block. A line added through the result
 * gets the gutter of the nearest line above that has content.
 */
export declare function withoutGutters(parent: MappedText, lines: readonly ContentLine[]): MappedText;
/** Removes the indentation that all lines share. A docstring's first line follows the quotes: skip it. */
export declare function dedent(text: MappedText, { skipFirstLine }?: {
    skipFirstLine?: boolean | undefined;
}): MappedText;
