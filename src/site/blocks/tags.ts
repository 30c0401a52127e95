/** Blocks whose code runs. */
export const EXAMPLE_TAGS: readonly string[] = ["@example", "@repl", "@setup", "@eval"];

export const BLOCK_TAGS: readonly string[] = [
  ...["@docs", "@autodocs", "@index", "@contents", "@meta", "@raw"],
  ...EXAMPLE_TAGS,
];
