import type { Rule } from "./rule.js";

export const DOCUMENT_RULES: Rule[] = [
  {
    name: "front-matter",
    summary: "The front matter is not valid YAML",
    explanation:
      "The lines between the two `---` at the top of a page must be YAML. Correct the place that the message names.",
  },
  {
    name: "link",
    summary: "A relative link, image or anchor leads nowhere",
    explanation:
      "Write links as paths from the file that holds them, such as `../guide.md#setup`, with the letter case " +
      "of the target. docmend turns them into the site's URLs.",
  },
];
