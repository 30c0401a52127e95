export interface Filter {
  pattern: RegExp;
  /** As for `String.replace`. */
  replacement: string;
}

// Spellings of PCRE and Python that JavaScript lacks, or would read as something else.
const FOREIGN: Record<string, string> = {
  "\\A": "(?<![^])",
  "\\Z": "(?![^])",
  "\\z": "(?![^])",
  "\\h": "[ \\t]",
  "\\R": "(?:\\r\\n?|\\n)",
  "(?P<": "(?<",
};

/** Throws a `SyntaxError` for a bad pattern. A leading `(?ims)` sets flags. */
export function compileFilter(source: string, replacement = ""): Filter {
  const [prefix = "", inline = ""] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  const body = source
    .slice(prefix.length)
    .replace(/\[(?:\\[\s\S]|[^\]\\])*\]|\\[\s\S]|\(\?P</g, (token) => FOREIGN[token] ?? token);
  const all = [...new Set(`g${inline}`)].join("");
  // Unicode mode gives \p{…} and whole code points, but refuses harmless escapes such as `\-`.
  try {
    return { pattern: new RegExp(body, `${all}u`), replacement };
  } catch {
    return { pattern: new RegExp(body, all), replacement };
  }
}

export const compileFilters = (
  written: readonly (string | { match: string; replace?: string })[],
): Filter[] =>
  written.map((filter) =>
    typeof filter === "string" ? compileFilter(filter) : compileFilter(filter.match, filter.replace),
  );
