// Where a link leads: its destination and title, or a bare address.

import { decoded } from "./decoding.js";
import { giveUp, matchAt } from "./scope.js";

export interface Part {
  value: string;
  end: number;
}

const ENCLOSED = /<((?:[^\\<>\n]|\\[^\n])*)>/y;
const TITLE = /"((?:[^\\"]|\\[\s\S])*)"|'((?:[^\\']|\\[\s\S])*)'|\(((?:[^\\)]|\\[\s\S])*)\)/y;
const [OPENING, CLOSING, BACKSLASH] = [40, 41, 92];

export function destinationAt(text: string, start: number): Part | undefined {
  if (text[start] === "<") {
    const value = matchAt(ENCLOSED, text, start)?.[1];
    return value === undefined ? undefined : { value: decoded(value), end: ENCLOSED.lastIndex };
  }
  let depth = 0;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code <= 32 || code === 127 || (code === CLOSING && depth === 0)) break;
    if (code === OPENING && ++depth > 30) giveUp("deep brackets in an address");
    else if (code === CLOSING) depth--;
    else if (code === BACKSLASH && /[()\\]/.test(text.charAt(end + 1))) end++;
  }
  return end === start || depth > 0 ? undefined : { value: decoded(text.slice(start, end)), end };
}

export function titleAt(text: string, start: number): Part | undefined {
  const match = matchAt(TITLE, text, start);
  if (!match) return undefined;
  const value = match[1] ?? match[2] ?? match[3] ?? "";
  if (value.includes("\n") || match[3]?.includes("(")) giveUp("an unusual title");
  return { value: decoded(value), end: TITLE.lastIndex };
}

function skipWhitespace(text: string, from: number): number {
  let at = from;
  while (text[at] === " " || text[at] === "\n" || text[at] === "\t") at++;
  return at;
}

/** `(destination "title")`, from its opening bracket. */
export function resourceAt(
  text: string,
  start: number,
): { url: string; title: string | null; end: number } | undefined {
  const from = skipWhitespace(text, start + 1);
  const url = text[from] === ")" ? { value: "", end: from } : destinationAt(text, from);
  if (!url) return undefined;
  const afterUrl = skipWhitespace(text, url.end);
  const title = afterUrl > url.end ? titleAt(text, afterUrl) : undefined;
  const end = title ? skipWhitespace(text, title.end) : afterUrl;
  return text[end] === ")" ? { url: url.value, title: title?.value || null, end: end + 1 } : undefined;
}

const HOST = /(?:https?:\/\/|(?=www\.))[a-z\d][a-z\d-]*(?:\.[a-z\d-]+)*/iy;
/** Punctuation that closes a sentence, and so is no part of the address before it. */
const TRAIL = /(?:[!"')*,.:;?_~]|&[a-z]+;|\](?![([\s]|$))*(?:[<\s]|$|\](?:[([\s]|$))/iy;
const EMAIL = /[\w.+-]+@/y;

/** The end of the `https://…` or `www.…` that starts here; undefined if what stands before it rules one out. */
export function endOfBareLink(text: string, start: number): number | undefined {
  const before = text.charAt(start - 1);
  if (/w/i.test(text.charAt(start)) ? !/^[(*_[\]~ \t\n]?$/.test(before) : /[a-z]/i.test(before))
    return undefined;
  if (matchAt(EMAIL, text, start) || !matchAt(HOST, text, start)) giveUp("an unusual address");
  let at = HOST.lastIndex;
  if (at === start + 3 || (!matchAt(TRAIL, text, at) && !/[/:?#]/.test(text.charAt(at))))
    giveUp("an unusual address");
  for (let depth = 0; ; at++) {
    if (at - start > 2000) giveUp("a very long address");
    if (text[at] === "(") depth++;
    else if (text[at] === ")" && depth > 0) depth--;
    else if (matchAt(TRAIL, text, at)) return at;
    else if (text[at] === ")") depth--;
  }
}
