import type { Filter } from "../text/patterns.js";
import type { Range } from "../text/text.js";
export interface Expression extends Range {
    text: string;
}
export interface Assignment {
    key: Expression;
    value: Expression;
}
/** Reads the values in `@meta` blocks and after a fence's semicolon. Only literals are read; nothing is run. */
export interface SettingsSyntax {
    /** The language of the code in such values. */
    language: string;
    /** Splits at separators that are outside strings, comments, brackets and blocks. Parts are trimmed. */
    split(source: string, separators: readonly string[], base?: number): Expression[];
    /** `key = value`, or undefined if the expression is not that. */
    readAssignment(expression: Expression): Assignment | undefined;
    /**
     * The code in a quoted expression. One that is not quoted is itself the code, unless `holder` says that it is
     * written for blocks of `language`, on a fence or in `@meta`: it then computes the code.
     */
    readCode(expression: string, holder?: "fence" | "meta"): string;
    /** Undefined if only an interpreter could evaluate the filters. Throws a `SyntaxError` for a bad pattern. */
    readFilters(expression: string): Filter[] | undefined;
    /** The text of a string literal that interpolates nothing. */
    readText(expression: string): string | undefined;
    /** A name, written bare, as a symbol or as a string. */
    readName(expression: string): string | undefined;
}
