import { type Line } from "../source/text.js";
export declare const withoutBlankEnd: <Each extends string | Line>(lines: readonly Each[]) => Each[];
/** A text cannot show that its last newline is missing, so output counts the same without it. */
export declare const printedLines: (output: string) => string[];
/** Each line's text without the prompt's indentation, where it has that. The offsets stay. */
export declare const unindented: (lines: readonly Line[], indent: string) => Line[];
export declare function refuseUnprintable(lines: readonly string[]): void;
