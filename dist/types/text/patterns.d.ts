export interface Filter {
    pattern: RegExp;
    /** As for `String.replace`. */
    replacement: string;
}
/** Throws a `SyntaxError` for a bad pattern. A leading `(?ims)` sets flags. */
export declare function compileFilter(source: string, replacement?: string): Filter;
export declare const compileFilters: (written: readonly (string | {
    match: string;
    replace?: string;
})[]) => Filter[];
