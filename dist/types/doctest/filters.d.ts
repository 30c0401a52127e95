import type { Config } from "../config/schema.js";
import type { Filter } from "./model.js";
export declare class FilterTimeout extends Error {
    readonly filter: Filter;
    constructor(filter: Filter, seconds: number);
}
/** Throws a `SyntaxError` for a bad pattern. A leading `(?ims)` sets flags. */
export declare function compileFilter(source: string, replacement?: string): Filter;
export declare const compileFilters: (written: Config["doctest"]["filters"]) => Filter[];
export interface FilterSet {
    filters: readonly Filter[];
    mode: "each" | "both";
    seconds: number;
}
export interface Filtered {
    expected: string;
    actual: string;
    /** For each filter, which side it matched. */
    trace: string[];
}
/** Throws `FilterTimeout`. */
export declare function applyFilters({ filters, mode, seconds }: FilterSet, expected: string, actual: string): Filtered;
