import type { Presentation } from "../../model/presentation.js";

export const presentation: Presentation = {
  forms: [
    {
      grammar: "gap",
      tags: [],
      sessionTags: ["gap-repl", "gap-console"],
      prompt: /^(?:gap|brk(?:_\d+)?)>(?: |$)/,
      continuation: /^>(?: |$)/,
    },
  ],
  prompt: { first: "gap> ", more: "> ", fence: "gap" },
};
