import type { Rule } from "./rule.js";

export const WRITER_RULES: Rule[] = [
  {
    name: "asset",
    summary: "A file under `html.assets` cannot be used",
    explanation:
      "Each entry must be a `.js`, `.css` or `.ico` file in the source folder, or an `https:` URL of one.",
  },
  {
    name: "math",
    summary: "A formula cannot be typeset",
    explanation:
      "KaTeX does not accept the formula, so the page shows its source. Correct the place that the message names.",
  },
];
