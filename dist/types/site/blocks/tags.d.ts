/** Blocks whose code runs. */
export declare const EXAMPLE_TAGS: readonly string[];
export declare const BLOCK_TAGS: readonly string[];
