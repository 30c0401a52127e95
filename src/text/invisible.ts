// Text pasted from a web page or a word processor brings characters that look like a space, or like nothing.
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { SourceFile } from "./source-file.js";

const INVISIBLE = /(?! )[\p{Zs}\p{Zl}\p{Zp}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/u;
const NAMES: Record<string, string> = {
  "\u00a0": "a no-break space",
  "\u00ad": "a soft hyphen",
  "\u200b": "a zero-width space",
  "\u202f": "a narrow no-break space",
  "\u3000": "an ideographic space",
  "\ufeff": "a byte-order mark",
};
const MOST_LINES = 200;

/** Names such a character if it is on the lines of a problem in a settings file, since it is the likely cause. */
export function namingInvisible(problem: Diagnostic, file: SourceFile): Diagnostic {
  const last = problem.file === file.path ? Math.min(problem.endLine, problem.line + MOST_LINES) : 0;
  for (let line = problem.line; line <= last; line++) {
    const found = INVISIBLE.exec(file.lineText(line).replace(/(^|[ \t])#.*/s, ""));
    if (!found) continue;
    const isSpace = /\p{Zs}/u.test(found[0]);
    const name = NAMES[found[0]] ?? (isSpace ? "an unusual space" : "an invisible character");
    const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const remedy = isSpace ? "Replace it with an ordinary space, or delete it." : "Delete it.";
    return {
      ...problem,
      message: `${problem.message}; line ${line} has ${name} (U+${code}) at column ${found.index + 1}`,
      help: problem.help ? `${remedy} If that is not the cause: ${problem.help}` : remedy,
    };
  }
  return problem;
}
