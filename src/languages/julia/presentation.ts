import type { Presentation, SessionForm } from "../../model/presentation.js";

/** Prism's grammar has the keywords of Julia before 1.0, and knows neither macros, calls nor types. */
const refinement: SessionForm["refinement"] = {
  first: ["comment", "regex", "string", "char"],
  add: {
    macro: /@[\w.!]+/,
    keyword:
      /\b(?:(?:abstract|primitive) type|mutable struct|baremodule|begin|break|catch|const|continue|do|else|elseif|end|export|finally|for|function|global|if|import|in|isa|let|local|macro|module|public|quote|return|struct|try|using|where|while)\b/,
    "class-name": { pattern: /(::|[<>]: ?)[A-Z][\w.]*/, lookbehind: true },
    function: /\b[a-z_]\w*!?(?=\.?\()/i,
    null: /\b(?:nothing|missing)\b/,
  },
};

export const presentation: Presentation = {
  forms: [
    {
      grammar: "julia",
      tags: ["jl"],
      sessionTags: ["julia-repl", "jlcon", "jldoctest"],
      prompt: /^(?:julia|shell|help\?|(?:\([^()\n]*\) )?pkg)>(?: |$)/,
      continuation: /^ {7}/,
      outputMarker: /^# output\s*$/,
      refinement,
    },
  ],
  prompt: { first: "julia> ", more: "       ", fence: "julia-repl", spaced: true, error: "ERROR: " },
  valueHidesOutput: true,
  // The order of Documenter's HTML writer.
  displayOrder: [
    ...["text/html", "image/svg+xml", "image/png", "image/webp", "image/gif", "image/jpeg"],
    ...["text/latex", "text/markdown"],
  ],
  writtenSignatures: true,
  sortsByName: true,
  inventory: { domain: "jl", namedByAnchor: true },
  portableTags: { jldoctest: "julia", "julia-repl": "julia" },
};
