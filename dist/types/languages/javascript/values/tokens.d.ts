import type { Range } from "../../../source/text.js";
/** A piece of a value as people and Node write it, which need not be valid code. Spaces are left out. */
export interface Token extends Range {
    kind: "string" | "regex" | "word" | "ellipsis" | "mark";
    text: string;
    /** How many brackets are open around it. A bracket is outside itself. */
    depth: number;
}
export declare function tokensOf(text: string): Token[];
/** How many more brackets a text opens than it closes. */
export declare function openBrackets(text: string): number;
export declare function stringValue(literal: string): string;
/** A literal that is safe on one line of any comment. It takes the other quote where that saves escapes. */
export declare function quote(text: string, preferred?: string): string;
/** Node prints a long string as a sum of its lines. This makes each such sum one token. */
export declare function joinStrings(tokens: readonly Token[]): Token[];
/** Whether two printed values differ at most in quotes, spaces, last commas, and what `...` leaves out. */
export declare function samePrinted(expected: string, actual: string): boolean;
