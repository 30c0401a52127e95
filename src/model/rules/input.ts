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
    name: "lfs-pointer",
    summary: "A file is a Git LFS pointer, and not the file itself",
    explanation:
      "The checkout did not download the file from Git LFS, so the site lacks it. Set `lfs: true` on the " +
      "actions/checkout step, or run `git lfs pull`. It is an error where the site is to be published.",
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
];
