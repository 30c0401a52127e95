import type { Range } from "../../text/text.js";

export interface Token extends Range {
  kind: "name" | "string" | "other";
  text: string;
}

/** A logical line: comments dropped, continuation lines joined. */
export interface Statement {
  indent: number;
  tokens: Token[];
}

export interface Tokenized {
  statements: Statement[];
  /** A string or bracket that is never closed. Whatever follows it may have been misread. */
  unclosed?: Token;
}

const STRING_START = /([rRuUbBfFtT]{0,2})("""|'''|"|')/y;
const WORD = /[\p{L}\p{N}\p{M}_]+/uy;
const OPERATOR = /->|\*\*=?|\/\/=?|[-+*/%&|^@<>=!:]=|\.\.\./y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The end of the string that starts at `start`, or -1. With `fields`, quotes between braces are strings too. */
function scanString(text: string, start: number, fields: boolean): number {
  const [opening = "", , quote = ""] = matchAt(STRING_START, text, start) ?? [];
  let braces = 0;
  for (let at = start + opening.length; at < text.length; at++) {
    const char = text[at];
    if (braces > 0 && (char === '"' || char === "'")) {
      const end = scanString(text, at, false);
      if (end < 0) return -1;
      at = end - 1;
    } else if (char === "\\") at += fields && text[at + 1] === "{" ? 0 : 1;
    else if (text.startsWith(quote, at)) return at + quote.length;
    else if (char === "\n" && quote.length === 1 && braces === 0) return -1;
    else if (fields && char === "{") braces === 0 && text[at + 1] === "{" ? at++ : braces++;
    else if (char === "}" && braces > 0) braces--;
  }
  return -1;
}

/** From Python 3.12 an f-string's fields may hold its own quotes. A brace left open gives that away. */
function stringEnd(text: string, start: number, formatted: boolean): number {
  const end = scanString(text, start, false);
  const count = (brace: string): number => text.slice(start, end).split(brace).length;
  return formatted && (end < 0 || count("{") > count("}"))
    ? Math.max(end, scanString(text, start, true))
    : end;
}

function tokenAt(text: string, start: number): Token & { open?: true } {
  const token = (kind: Token["kind"], end: number): Token => ({
    kind,
    start,
    end,
    text: text.slice(start, end),
  });
  const opening = matchAt(STRING_START, text, start)?.[0];
  if (opening) {
    const end = stringEnd(text, start, /[ft]/i.test(opening));
    return end >= 0 ? token("string", end) : { ...token("other", start + opening.length), open: true };
  }
  const word = matchAt(WORD, text, start)?.[0];
  if (word) return token(/^\d/.test(word) ? "other" : "name", start + word.length);
  return token("other", start + (matchAt(OPERATOR, text, start)?.[0].length ?? 1));
}

/** Needs no grammar, so new or broken syntax elsewhere in a file costs no docstring. */
export function tokenize(text: string): Tokenized {
  const statements: Statement[] = [];
  const brackets: Token[] = [];
  let current: Statement | undefined;
  let lineStart = 0;
  for (let at = 0; at < text.length; ) {
    const char = text[at];
    if (char === "\n") {
      lineStart = ++at;
      if (brackets.length === 0) current = undefined;
    } else if (char === " " || char === "\t" || char === "\f") at++;
    else if (char === "\\" && text[at + 1] === "\n") at += 2;
    else if (char === "#") at = (text.indexOf("\n", at) + 1 || text.length + 1) - 1;
    else {
      const token = tokenAt(text, at);
      if (token.open) return { statements, unclosed: token };
      if (!current) {
        current = { indent: at - lineStart, tokens: [] };
        statements.push(current);
      }
      current.tokens.push(token);
      if (token.kind === "other" && "([{".includes(token.text)) brackets.push(token);
      else if (token.kind === "other" && ")]}".includes(token.text)) brackets.pop();
      at = token.end;
    }
  }
  return { statements, unclosed: brackets[0] };
}

/** Indices of the tokens with this text that are outside all brackets. */
export function topLevel(tokens: readonly Token[], text: string): number[] {
  let depth = 0;
  return tokens.flatMap((token, index) => {
    if (token.kind !== "other") return [];
    if ("([{".includes(token.text)) depth++;
    else if (")]}".includes(token.text)) depth--;
    return depth === 0 && token.text === text ? [index] : [];
  });
}
