import { type Range, type TextEdit } from "./text.js";
/**
 * Edits that turn the lines of `region` into `lines`, leaving alone each line that is already right.
 * The region starts at the end of the line above it, so it is empty or starts with a newline. That one shape
 * covers insertion, deletion, a last line without a newline, and quotes that close on the last line.
 */
export declare function replaceLines(text: string, region: Range, lines: readonly string[], indent?: string): TextEdit[];
