import * as z from "zod";
/** JSON Schema. `unit` and `expected` come from a key's `.meta()`; `expected` replaces the derived words. */
export type JsonSchema = z.core.JSONSchema.JSONSchema & {
    unit?: string;
    expected?: string;
};
export declare const jsonSchemaOf: (schema: z.core.$ZodType) => JsonSchema;
/** `a`, `a or b`, `a, b or c`. */
export declare function listWords(words: readonly string[], conjunction: "and" | "or"): string;
/** "a positive number of seconds". */
export declare function describeSchema(schema: JsonSchema): string;
export declare const quote: (text: string) => string;
/** `the text "fast"`. `written` is a number's own spelling, such as `1.10`. */
export declare function describeValue(value: unknown, written?: string): string;
/** `doctest.filters[1].match`. */
export declare function describeKey(path: readonly PropertyKey[]): string;
