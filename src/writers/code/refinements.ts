type Grammar = Record<string, unknown>;

/** Prism's grammar has the keywords of Julia before 1.0, and knows neither macros, calls nor types. */
function refineJulia({ comment, regex, string, char, keyword: _old, ...rest }: Grammar): Grammar {
  return {
    ...{ comment, regex, string, char },
    macro: /@[\w.!]+/,
    keyword:
      /\b(?:(?:abstract|primitive) type|mutable struct|baremodule|begin|break|catch|const|continue|do|else|elseif|end|export|finally|for|function|global|if|import|in|isa|let|local|macro|module|public|quote|return|struct|try|using|where|while)\b/,
    "class-name": { pattern: /(::|[<>]: ?)[A-Z][\w.]*/, lookbehind: true },
    function: /\b[a-z_]\w*!?(?=\.?\()/i,
    null: /\b(?:nothing|missing)\b/,
    ...rest,
  };
}

const refined = new WeakSet<Grammar>();

/** Mends those of Prism's grammars that are loaded. */
export function refineGrammars(languages: Record<string, Grammar | undefined>): void {
  // A list of common programs, which would colour "install" in `brew install`, and not "brew".
  delete languages.bash?.function;
  if (languages.julia && !refined.has(languages.julia)) {
    languages.julia = refineJulia(languages.julia);
    refined.add(languages.julia);
  }
}
