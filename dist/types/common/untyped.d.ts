export declare const isMapping: (value: unknown) => value is Record<string, unknown>;
export declare const field: (value: unknown, key: string) => unknown;
export declare const items: (value: unknown) => unknown[];
/** Undefined if the text is not JSON. */
export declare function parseJson(text: string): unknown;
