import { type Presentation, SPHINX_ROLES } from "../../model/presentation.js";

export const presentation: Presentation = {
  forms: [
    {
      grammar: "python",
      tags: ["py", "python3", "py3"],
      sessionTags: ["pycon", "python-repl", "python-console", "doctest"],
      prompt: /^ *>>>(?: |$)/,
      continuation: /^ *\.\.\.(?: |$)/,
    },
  ],
  prompt: { first: ">>> ", more: "... ", fence: "pycon" },
  runnerMarks: /[ \t]{0,80}# ?doctest: ?[+-][\w+, -]*$|(?<=^ {0,40})<BLANKLINE>$/gm,
  inventory: { domain: "py", roles: SPHINX_ROLES },
};
