// Documenter's options are Julia expressions. These functions read the literal ones without running Julia.
import type { Range } from "../source/text.js";
import { compileFilter } from "./filters.js";
import type { Filter } from "./model.js";

export interface Expression extends Range {
  text: string;
}

export interface Assignment {
  key: Expression;
  value: Expression;
}

const TOKEN =
  /"""(?:\\[\s\S]|[^\\])*?"""|"(?:\\[\s\S]|[^"\\])*"|'(?:\\[^']+|[^'\\])'|#=[\s\S]*?=#|#.*|=>|[:.]?[\p{L}_@][\p{L}\p{N}_!]*|[\s\S]/gu;
const BLOCK_OPENERS = new Set([
  "begin",
  "quote",
  "let",
  "if",
  "for",
  "while",
  "try",
  "function",
  "macro",
  "struct",
  "module",
  "do",
  "abstract",
  "primitive",
]);

/** Splits at separators that are outside strings, comments, brackets and blocks. Parts are trimmed. */
export function splitExpressions(source: string, separators: readonly string[], base = 0): Expression[] {
  const parts: Expression[] = [];
  let brackets = 0;
  let blocks = 0;
  let start = -1;
  let end = -1;
  let previous = "";
  const close = (): void => {
    if (start >= 0) parts.push({ text: source.slice(start, end), start: base + start, end: base + end });
    start = -1;
  };
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    const continues = token === "\n" && ["=", ",", "=>"].includes(previous);
    if (brackets === 0 && blocks === 0 && separators.includes(token) && !continues) close();
    else if (token.trim() !== "" && !token.startsWith("#")) {
      if ("([{".includes(token)) brackets++;
      else if (")]}".includes(token)) brackets--;
      else if (brackets === 0) blocks += BLOCK_OPENERS.has(token) ? 1 : token === "end" ? -1 : 0;
      if (start < 0) start = index;
      end = index + token.length;
      previous = token;
    }
  }
  close();
  return parts;
}

/** `key = value`, or undefined if the expression is not that. */
export function readAssignment({ text, start, end }: Expression): Assignment | undefined {
  const [head, key] = /^([\p{L}_][\p{L}\p{N}_]*)\s*=(?![=>])\s*/u.exec(text) ?? [];
  if (head === undefined || key === undefined) return undefined;
  return {
    key: { text: key, start, end: start + key.length },
    value: { text: text.slice(head.length), start: start + head.length, end },
  };
}

/** The code inside `:(…)`, `quote … end` or a string; any other expression is itself the code. */
export function readCode(expression: string): string {
  if (expression === "nothing") return "";
  const quoted = /^:\(([\s\S]*)\)$/.exec(expression) ?? /^(?:quote|begin)\b([\s\S]*)\bend$/.exec(expression);
  if (quoted) return quoted[1] ?? "";
  const text = /^(?:raw)?("""|")([\s\S]*)\1$/.exec(expression)?.[2];
  return text === undefined
    ? expression
    : text.replace(/\\(["\\n$])/g, (_all, letter) => (letter === "n" ? "\n" : letter));
}

function literal(prefix: RegExp, expression: string): { body: string; flags: string } | undefined {
  const [, mark, , body, flags = ""] = /^([a-z]*)("""|")([\s\S]*)\2([a-z]*)$/.exec(expression) ?? [];
  if (body === undefined || !prefix.test(mark ?? "")) return undefined;
  // In a prefixed literal, backslashes are halved only before a quote.
  return {
    body: body.replace(
      /(\\+)("|$)/g,
      (_all, slashes: string, quote) => slashes.slice(0, slashes.length >> 1) + quote,
    ),
    flags,
  };
}

function readReplacement(expression: string): string | undefined {
  const groups = expression.startsWith("s");
  return literal(/^s?$/, expression)?.body.replace(
    /\$|\\g<(\w+)>|\\([\s\S])/g,
    (token, name?: string, letter?: string) => {
      const group = name ?? (letter && /\d/.test(letter) ? letter : undefined);
      if (groups && group)
        return group === "0" ? "$&" : /^\d+$/.test(group) ? `$${group.padStart(2, "0")}` : `$<${group}>`;
      const plain = letter === "n" ? "\n" : letter === "t" ? "\t" : (letter ?? token);
      return plain === "$" ? "$$" : plain;
    },
  );
}

/** `r"…"`, `r"…" => s"…"`, a vector of those, or `nothing`. Undefined if only Julia could evaluate it. */
export function readFilters(expression: string): Filter[] | undefined {
  if (expression === "nothing") return [];
  const vector = /^\w*\[([\s\S]*)\]$/.exec(expression)?.[1];
  const filters: Filter[] = [];
  for (const item of vector === undefined
    ? [{ text: expression }]
    : splitExpressions(vector, [",", ";", "\n"])) {
    const [left, right] = splitExpressions(item.text.replace(/^\(([\s\S]*)\)$/, "$1"), ["=>"]);
    const pattern = literal(/^r$/, left?.text ?? "");
    const replacement = right ? readReplacement(right.text) : "";
    if (!pattern || replacement === undefined) return undefined;
    const source = pattern.flags.includes("x")
      ? pattern.body.replace(/(\\[\s\S]|\[[^\]]*\])|\s+|#.*/g, "$1")
      : pattern.body;
    filters.push(compileFilter(source, replacement, pattern.flags.replace(/[^ims]/g, "")));
  }
  return filters;
}
