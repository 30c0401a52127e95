import type { Rule } from "./rule.js";

export const INPUT_RULES: Rule[] = [
  {
    name: "config",
    summary: "The configuration is not valid",
    explanation:
      "A key is unknown, or a value is not what its key needs. Nothing runs until it is corrected.",
  },
  {
    name: "encoding",
    summary: "A file has bytes that are not valid in its encoding",
    explanation:
      "Files are UTF-8, UTF-16, or what a Python coding line declares. docmend does not guess a code page, " +
      "because a wrong guess would damage the file on `fix`. Save the file as UTF-8.",
  },
  {
    name: "unreadable",
    summary: "A file cannot be read",
    explanation:
      "The file is missing, lacks read permission, or is a link that leads outside the repository. " +
      "Mend it, or add it to `exclude`.",
  },
  {
    name: "limit",
    summary: "An input is past one of docmend's limits",
    explanation: "The file is too large or nests too deeply. Split or flatten it, or add it to `exclude`.",
  },
  {
    name: "remark",
    summary: "A remark plugin reports a problem",
    explanation:
      "The message comes from a remark plugin that one of the project's `plugins` adds; the name in " +
      "brackets is that plugin's own rule. Correct the place, or change the plugin's options.",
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
];
