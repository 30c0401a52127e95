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
const IN_STRING = /[^\\"'{}\n]+/y;
const FORMATTED = /[ft]/i;
const WORD = /[\p{L}\p{N}\p{M}_]+/uy;
const OPERATOR = /->|\*\*=?|\/\/=?|[-+*/%&|^@<>=!:]=|\.\.\./y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const DEEPEST_FIELD = 150;

/**
 * The end of the text of a string, or -1. In an f-string that text has fields, and in a field's format
 * specification it ends at a brace.
 */
function textEnd(
  text: string,
  from: number,
  quote: string,
  fields?: { depth: number; isFormat?: boolean },
): number {
  for (let at = from; at < text.length; at++) {
    IN_STRING.lastIndex = at;
    if (IN_STRING.test(text)) at = IN_STRING.lastIndex;
    const char = text[at];
    if (char === "\\") at += fields && "{}".includes(text[at + 1] ?? "") ? 0 : 1;
    else if (text.startsWith(quote, at)) return fields?.isFormat ? -1 : at + quote.length;
    else if (char === "\n" && quote.length === 1 && !fields?.isFormat) return -1;
    else if (char === "}" && fields?.isFormat) return at + 1;
    else if (char === "{" && fields) {
      const isDoubled = text[at + 1] === "{" && !fields.isFormat;
      at = isDoubled ? at + 1 : fieldEnd(text, at + 1, quote, fields.depth + 1) - 1;
      if (at < 0) return -1;
    }
  }
  return -1;
}

/** From Python 3.12 a field is any expression: it may hold comments, line breaks and the string's own quotes. */
function fieldEnd(text: string, from: number, quote: string, depth: number): number {
  let brackets = 0;
  for (let at = from; at < text.length && depth <= DEEPEST_FIELD; ) {
    const char = text.charAt(at);
    const [opening, prefix = "", inner = ""] = matchAt(STRING_START, text, at) ?? [];
    if (opening)
      at = textEnd(text, at + opening.length, inner, FORMATTED.test(prefix) ? { depth } : undefined);
    else if (char === "#") at = text.indexOf("\n", at);
    else if (brackets === 0 && char === "}") return at + 1;
    else if (brackets === 0 && char === ":") return textEnd(text, at + 1, quote, { depth, isFormat: true });
    else {
      brackets += "([{".includes(char) ? 1 : ")]}".includes(char) ? -1 : 0;
      at += matchAt(WORD, text, at)?.[0].length ?? 1;
    }
    if (at < 0 || brackets < 0) return -1;
  }
  return -1;
}

/** An f-string whose fields are broken ends where a plain string would. */
function stringEnd(text: string, [opening = "", prefix = "", quote = ""]: string[], start: number): number {
  const from = start + opening.length;
  const end = FORMATTED.test(prefix) ? textEnd(text, from, quote, { depth: 0 }) : -1;
  return end < 0 ? textEnd(text, from, quote) : end;
}

function tokenAt(text: string, start: number): Token & { open?: true } {
  const token = (kind: Token["kind"], end: number): Token => ({
    kind,
    start,
    end,
    text: text.slice(start, end),
  });
  if ("()[]{},".includes(text.charAt(start))) return token("other", start + 1);
  const opening = matchAt(STRING_START, text, start);
  if (opening) {
    const end = stringEnd(text, opening, start);
    return end >= 0 ? token("string", end) : { ...token("other", start + opening[0].length), open: true };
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
