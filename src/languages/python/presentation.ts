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
  inventory: { domain: "py", roles: SPHINX_ROLES },
};
