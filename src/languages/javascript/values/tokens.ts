import { matchesWithGaps } from "../../../base/words.js";
import type { Range } from "../../../text/text.js";

/** A piece of a value as people and Node write it, which need not be valid code. Spaces are left out. */
export interface Token extends Range {
  kind: "string" | "regex" | "word" | "ellipsis" | "mark";
  text: string;
  /** How many brackets are open around it. A bracket is outside itself. */
  depth: number;
}

const TOKEN =
  /(?<string>(?<!\w)(?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[\s\S]|[^`\\])*`))|(?<ellipsis>\.\.\.|…)|(?<word>[\p{L}\p{N}_$]+(?:(?:(?<=\d)\.|(?<=\de)[+-])\d\w*)*)|\\\S|=>|\/\/|\S/gu;
const REGEX = /\/(?![/*\s])(?:\\.|\[(?:\\.|[^\]\\\n]){0,200}\]|[^/\\\n[]){1,500}\/[a-z]{0,8}(?![\w/.])/y;
const BEFORE_A_VALUE = new Set(["", "[", "{", "(", ",", ":", "=>"]);

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const start = match.index;
    let kind = (["string", "ellipsis", "word"] as const).find(
      (name) => match.groups?.[name],
    ) as Token["kind"];
    REGEX.lastIndex = start;
    if (match[0] === "/" && BEFORE_A_VALUE.has(tokens.at(-1)?.text ?? "") && REGEX.test(text)) {
      kind = "regex";
      TOKEN.lastIndex = REGEX.lastIndex;
    }
    if (/^[\])}]$/.test(match[0])) depth--;
    const end = TOKEN.lastIndex;
    tokens.push({ kind: kind ?? "mark", text: text.slice(start, end), start, end, depth });
    if (/^[[({]$/.test(match[0])) depth++;
  }
  return tokens;
}

/** How many more brackets a text opens than it closes. */
export function openBrackets(text: string): number {
  const last = tokensOf(text).at(-1);
  return last ? last.depth + (/^[[({]$/.test(last.text) ? 1 : 0) : 0;
}

const ESCAPES: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  b: "\b",
  f: "\f",
  v: "\v",
  0: "\0",
  "\n": "",
};

export function stringValue(literal: string): string {
  return literal.slice(1, -1).replace(/\\(?:x(\w\w)|u\{(\w+)\}|u(\w{4})|([\s\S]))/g, (all, ...groups) => {
    if (groups[3] !== undefined) return ESCAPES[groups[3]] ?? groups[3];
    const code = Number(`0x${groups[0] ?? groups[1] ?? groups[2]}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : all;
  });
}

/** A literal that is safe on one line of any comment. It takes the other quote where that saves escapes. */
export function quote(text: string, preferred = "'"): string {
  const other = preferred === "'" ? '"' : "'";
  const mark = text.includes(preferred) && !text.includes(other) ? other : preferred;
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (pair) => (pair === mark ? "\\'" : pair === '\\"' && mark === "'" ? '"' : pair))
    .replace(
      /[\x7f-\x9f\u2028\u2029\ufeff]/g,
      (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return mark + body + mark;
}

/** Node prints a long string as a sum of its lines. This makes each such sum one token. */
export function joinStrings(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at] as Token;
    const parts = [first];
    while (first.kind === "string" && tokens[at + 1]?.text === "+" && tokens[at + 2]?.kind === "string") {
      at += 2;
      parts.push(tokens[at] as Token);
    }
    const text = (): string => quote(parts.map((part) => stringValue(part.text)).join(""));
    joined.push(parts.length > 1 ? { ...first, text: text(), end: parts.at(-1)?.end ?? 0 } : first);
  }
  return joined;
}

/** The tokens in one spelling, cut where an ellipsis stands for any others. */
function canonicalParts(text: string, wildcards: boolean): string[] {
  const tokens = joinStrings(tokensOf(text));
  const isWild = (token: Token | undefined): boolean => wildcards && token?.kind === "ellipsis";
  const parts = [""];
  tokens.forEach((token, at) => {
    const [previous, next] = [tokens[at - 1], tokens[at + 1]];
    if (token.text === "," && (/^[\]})]$/.test(next?.text ?? "") || isWild(previous) || isWild(next))) return;
    if (isWild(token)) {
      parts.push("");
      return;
    }
    const plain = token.kind === "regex" ? token.text.replaceAll("\\/", "/") : token.text;
    const value = token.kind === "string" ? stringValue(token.text) : plain;
    const isKey = next?.text === ":" && token.depth > 0;
    const spelled = token.kind === "string" || isKey ? JSON.stringify(value) : value;
    // `3.14...` goes on with more digits.
    const isCut = isWild(next) && next?.start === token.end && token.kind === "word";
    parts.push(`${parts.pop()}\0${spelled}${isCut ? "" : "\0"}`);
  });
  return parts;
}

/** Whether two printed values differ at most in quotes, spaces, last commas, and what `...` leaves out. */
export function samePrinted(expected: string, actual: string): boolean {
  const [whole = ""] = canonicalParts(actual, false);
  return matchesWithGaps(whole, canonicalParts(expected, true));
}

const KEYWORD = /^(true|false|null|undefined|NaN|Infinity|new|Map|Set|Date|\w+Array|\d.*)$/;

/** Whether a value is written out, and names no variable. */
export const isSpelledOut = (code: string): boolean =>
  tokensOf(code).every(
    ({ kind, text }, at, all) => kind !== "word" || KEYWORD.test(text) || all[at + 1]?.text === ":",
  );
