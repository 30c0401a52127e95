/** A value by MIME type, for `@example` and `@eval`. */
export declare function displayOf(value: unknown): Promise<Record<string, string>>;
