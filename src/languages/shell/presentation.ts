import type { Presentation } from "../../model/presentation.js";

export const presentation: Presentation = {
  forms: [
    {
      grammar: "bash",
      tags: ["sh", "shell", "zsh"],
      sessionTags: ["console", "shell-session", "sh-session", "shellsession", "terminal"],
      prompt: /^\$(?: |$)/,
      continuation: /^>(?: |$)/,
      unfinished: /\\$/,
      // A list of common programs, which would colour "install" in `brew install`, and not "brew".
      refinement: { remove: ["function"] },
    },
  ],
  prompt: { first: "$ ", more: "> ", fence: "console" },
};
