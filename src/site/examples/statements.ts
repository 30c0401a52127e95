import type { Language } from "../../model/language.js";
import type { Prompt } from "../../model/presentation.js";
import { isBlank, linesOf } from "../../text/text.js";

export const promptOf = (language: Language | undefined): Prompt =>
  language?.presentation?.prompt ?? { first: "> ", more: "... ", fence: language?.name ?? "" };

const STRINGS = String.raw`"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\x60[^\x60]*\x60?|\\\n`;
const CONTINUES = /^(\s|[.)\]}]|(else|elif|except|finally|catch|end|fi|od|done|esac|until)\b)/;

/** Offsets of the lines that start a statement, judged by brackets and indentation. */
function startsByLayout(code: string, { source: comment }: RegExp): number[] {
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
export async function statementsOf(code: string, language: Language): Promise<string[]> {
  const own = (await language.doctests()).inputsOf?.(code);
  if (own) return own;
  const starts = startsByLayout(code, language.presentation?.comment ?? /#.*/);
  const isPreamble = (text: string): boolean =>
    linesOf(text).every((line) => isBlank(line.text) || /^(#|\/\/|@)/.test(line.text));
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
