import { type Value } from "./value.js";
export interface WrittenFilter {
    match: string;
    replace: string;
}
/** `r"…"` as a pattern of the configuration; undefined if JavaScript has no equal. */
export declare function patternOf(value: Value): string | undefined;
/** A pattern, a plain text, or either with `=>` and a replacement. */
export declare function filterOf(value: Value): WrittenFilter | undefined;
/** One filter, a vector of them, or `nothing`. Undefined if any of them needs Julia. */
export declare function filtersOf(value: Value): WrittenFilter[] | undefined;
