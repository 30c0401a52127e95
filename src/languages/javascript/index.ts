import type { Language } from "../language.js";

// An arrow, `throws` or `output` comment, or a prompt behind any gutter.
const ASSERTION = /\/\/[ \t]{0,40}(?:=>|throws|rejects|output)|^[ \t*>]{0,200}(?:@example +)?> /im;

// Plain code runs if a later block of its name needs it.
const NAMED_FENCE = /(?:```|~~~)[a-z][^\n]{0,200}name=/i;

export const javascript: Language = {
  name: "javascript",
  extensions: [".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx"],
  fences: ["js", "javascript", "mjs", "cjs", "jsx", "node", "ts", "typescript", "mts", "cts", "tsx"],
  mayHoldDoctests: (text, fenceInfo) =>
    (fenceInfo !== "" || text.includes("/**")) &&
    (ASSERTION.test(text) ||
      text.includes("@example > ") ||
      fenceInfo.includes("name=") ||
      NAMED_FENCE.test(text)),
  doctests: async () => (await import("./doctests.js")).javascriptDoctests,
  api: async (context) => (await import("./api/index.js")).readJavaScriptApi(context),
};
