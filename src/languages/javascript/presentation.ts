import { type Presentation, SPHINX_ROLES } from "../../model/presentation.js";

const node = {
  prompt: /^>(?: |$)/,
  continuation: /^(?:\.\.\.|\|)(?: |$)/,
  outputMarker: /^\/\/ output\s*$/,
};

export const presentation: Presentation = {
  forms: [
    { grammar: "javascript", tags: ["js", "mjs", "cjs", "node"], ...node },
    { grammar: "typescript", tags: ["ts", "mts", "cts"], ...node },
  ],
  comment: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,
  // JavaScript and TypeScript are one language to docmend, and a signature may have types.
  signatureTag: "typescript",
  inventory: { domain: "js", roles: SPHINX_ROLES },
};
