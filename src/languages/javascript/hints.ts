// What can be told of a text without parsing it.

export const FENCES = [
  "js",
  "javascript",
  "mjs",
  "cjs",
  "jsx",
  "node",
  "ts",
  "typescript",
  "mts",
  "cts",
  "tsx",
];

// An arrow, `throws` or `output` comment, or a prompt behind any gutter.
const ASSERTION = /\/\/[ \t]{0,40}(?:=>|throws|rejects|output)|^[ \t*>]{0,200}(?:@example +)?> /im;

// Plain code runs if a later block of its name needs it.
const NAMED_FENCE = /(?:```|~~~)[a-z][^\n]{0,200}name=/i;

export const mayHoldDoctests = (text: string, fenceInfo: string): boolean =>
  (fenceInfo !== "" || text.includes("/**")) &&
  (ASSERTION.test(text) ||
    text.includes("@example > ") ||
    fenceInfo.includes("name=") ||
    NAMED_FENCE.test(text));
