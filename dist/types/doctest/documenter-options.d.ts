import type { Value } from "../languages/julia/values/value.js";
import type { Range } from "../source/text.js";
import type { Filter } from "./model.js";
export interface Expression extends Range {
    text: string;
}
export interface Assignment {
    key: Expression;
    value: Expression;
}
/** Splits at separators that are outside strings, comments, brackets and blocks. Parts are trimmed. */
export declare function splitExpressions(source: string, separators: readonly string[], base?: number): Expression[];
/** `key = value`, or undefined if the expression is not that. */
export declare function readAssignment({ text, start, end }: Expression): Assignment | undefined;
/** The code inside `:(…)`, `quote … end`, a string or a vector of those; undefined for any other value. */
export declare function codeOf(value: Value): string | undefined;
/** An expression that is not quoted is itself the code. */
export declare const readCode: (expression: string) => string;
/** Undefined if only Julia could evaluate or apply the filters. Throws a `SyntaxError` for a bad pattern. */
export declare function readFilters(expression: string): Filter[] | undefined;
