import type { Range } from "../../../source/text.js";
interface Placed extends Range {
    text: string;
    /** White space or a comment stands before it. */
    spaced: boolean;
}
/** A `mark` is a bracket, a comma or a semicolon. Keywords are names. */
export interface Word extends Placed {
    kind: "name" | "macro" | "symbol" | "number" | "char" | "operator" | "mark" | "newline";
}
/** A string or command literal. */
export interface Literal extends Placed {
    kind: "string";
    /** The `raw` of `raw"…"`. A literal with a prefix has no escapes and no interpolation. */
    prefix: string;
    /** The `ms` of `r"…"ms`. */
    flags: string;
    quote: string;
    body: Range;
    /** Each `$name` and `$(…)`. */
    interpolations: Range[];
    closed: boolean;
}
export type Token = Word | Literal;
/** Whether an expression can end with this token. */
export declare const endsValue: ({ kind, text }: {
    kind: string;
    text: string;
}) => boolean;
/** The tokens of any text, without comments. What is not Julia comes out as operators. */
export declare function tokensOf(source: string, from?: number, depth?: number): Generator<Token>;
export {};
