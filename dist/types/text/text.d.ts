/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Range {
    start: number;
    end: number;
}
/** Replaces a range with `text`. */
export interface TextEdit extends Range {
    text: string;
}
/** A line of an LF-only text; `end` is the offset of its newline. */
export interface Line extends Range {
    text: string;
}
/** The lines of an LF-only text, with their offsets. */
export declare function linesOf(text: string): Line[];
/** Applies edits that do not overlap. */
export declare function applyEdits(text: string, edits: readonly TextEdit[]): string;
/** The last index whose key is at most `value`, or 0. Keys must ascend. */
export declare function lastAtOrBefore(length: number, keyAt: (index: number) => number, value: number): number;
export declare function expandTabs(line: string, width: number): string;
export declare const indentOf: (line: string) => string;
export declare const isBlank: (line: string) => boolean;
export declare const plural: (count: number, noun: string) => string;
/** At most `most` UTF-16 units, and no half of a character. */
export declare const clip: (text: string, most: number) => string;
