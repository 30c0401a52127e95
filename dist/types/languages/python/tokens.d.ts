import type { Range } from "../../source/text.js";
export interface Token extends Range {
    kind: "name" | "string" | "other";
    text: string;
}
/** A logical line: comments dropped, continuation lines joined. */
export interface Statement {
    indent: number;
    tokens: Token[];
}
export interface Tokenized {
    statements: Statement[];
    /** A string or bracket that is never closed. Whatever follows it may have been misread. */
    unclosed?: Token;
}
/** Needs no grammar, so new or broken syntax elsewhere in a file costs no docstring. */
export declare function tokenize(text: string): Tokenized;
/** Indices of the tokens with this text that are outside all brackets. */
export declare function topLevel(tokens: readonly Token[], text: string): number[];
