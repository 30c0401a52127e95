import type { SettingsSyntax } from "../../model/settings-syntax.js";
import { isBlank, linesOf } from "../../text/text.js";

/** How a language's prompt looks, for `@repl`. */
export interface Prompt {
  first: string;
  more: string;
  fence: string;
  /** A blank line stands between examples. */
  spaced?: boolean;
}

const PROMPTS = new Map<string, Prompt>([
  ["julia", { first: "julia> ", more: "       ", fence: "julia-repl", spaced: true }],
  ["python", { first: ">>> ", more: "... ", fence: "pycon" }],
  ["gap", { first: "gap> ", more: "> ", fence: "gap" }],
  ["shell", { first: "$ ", more: "> ", fence: "console" }],
]);

export const promptOf = (language: string): Prompt =>
  PROMPTS.get(language) ?? { first: "> ", more: "... ", fence: language };

const STRINGS = String.raw`"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\x60[^\x60]*\x60?|\\\n`;
const CONTINUES = /^(\s|[.)\]}]|(else|elif|except|finally|catch|end|fi|od|done|esac|until)\b)/;

/** Offsets of the lines that start a statement, judged by brackets and indentation. */
function startsByLayout(code: string, language: string): number[] {
  const comment = language === "javascript" ? String.raw`//.*|/\*[\s\S]*?(?:\*/|$)` : "#.*";
  const starts = [0];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(new RegExp(`${STRINGS}|${comment}|[()[\\]{}\\n]`, "g"))) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (token === "\n" && depth <= 0 && !CONTINUES.test(code.slice(index + 1, index + 10)))
      starts.push(index + 1);
  }
  return starts;
}

/** The inputs that a person would type one after another. A comment or decorator goes with what follows it. */
export function statementsOf(code: string, language: string, syntax: SettingsSyntax): string[] {
  const starts =
    language === "julia"
      ? [0, ...syntax.split(code, ["\n"]).map(({ end }) => code.indexOf("\n", end) + 1 || code.length)]
      : startsByLayout(code, language);
  const isPreamble = (text: string): boolean =>
    linesOf(text).every(
      (line) =>
        isBlank(line.text) ||
        /^(#|\/\/)/.test(line.text) ||
        (language !== "julia" && line.text.startsWith("@")),
    );
  const statements: string[] = [];
  let pending = "";
  starts.forEach((start, at) => {
    const part = code.slice(start, starts[at + 1]);
    pending += part;
    if (isPreamble(part)) return;
    statements.push(pending.replace(/^\n+/, "").trimEnd());
    pending = "";
  });
  return statements;
}
