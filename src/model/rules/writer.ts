import type { Rule } from "./rule.js";

export const WRITER_RULES: Rule[] = [
  {
    name: "builder",
    summary: "The project's own generator reports a problem, or fails",
    explanation:
      "The message comes from the command under `builder`, and stands at the place that its log names. It is " +
      "an error if the generator stopped because of it. If the command fails or runs out of time, the " +
      "finding shows the end of its log, and nothing is deployed.",
  },
  {
    name: "latex",
    summary: "LuaLaTeX cannot typeset something",
    explanation:
      "The finding is at the Markdown line that the TeX came from, most often a formula or a `@raw latex` " +
      "block. A formula may use only mathematical commands, none that reads files or changes how TeX reads. " +
      "TeX's log is kept beside the `.tex` file. Set `latex.platform` to `none` to write only that file.",
  },
  {
    name: "pdf-content",
    summary: "The PDF shows a placeholder for an image or a character",
    explanation:
      "The PDF can hold local PNG, JPEG and PDF images, and characters that the DejaVu fonts have. For an " +
      "image of another kind, put a `.pdf` or `.png` of the same name beside it. For other scripts, name an " +
      "installed font under `latex.fonts`.",
  },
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
