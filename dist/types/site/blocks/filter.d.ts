import type { Docstring } from "../../languages/api.js";
type Filter = (docstring: Docstring) => boolean;
/** A pattern for the qualified name, or a function that only compares its argument with names. */
export declare function readDocstringFilter(expression: string): Filter | undefined;
export {};
