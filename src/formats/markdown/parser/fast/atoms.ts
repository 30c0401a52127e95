// Inline content that is complete in itself. Each reader gives undefined where its first character is only text.
import type { InlineCode, Link } from "mdast";
import { classifyCharacter } from "micromark-util-classify-character";
import { makeBacktickFormula } from "../../math-nodes.js";
import { decoded } from "./decoding.js";
import type { Content } from "./lines.js";
import { endOfRun, giveUp, matchAt, type Scope } from "./scope.js";
import { Piece, pieceOf } from "./spans.js";

const ESCAPE_OR_REFERENCE = /\\[!-/:-@[-`{-~]|&(?:#\d{1,7}|#x[\da-f]{1,6}|[\da-z]{1,31});/iy;
const ADDRESS = /<([a-z][a-z\d+.-]{1,31}:[!-;=?-~\u0080-\uffff]*)>/iy;
const EMAIL =
  /<([\w.#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,50}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,50}[a-z\d])?)*)>/iy;
const TAG =
  /<(?:\/[a-z][a-z\d-]*[ \t\n]*|[a-z][a-z\d-]*(?:[ \t\n]+[a-z_:][\w.:-]*(?:[ \t\n]*=[ \t\n]*(?:"[^"]*"|'[^']*'|[^ \t\n"'=<>`][^ \t\n"'=<>`/]*))?)*[ \t\n]*\/?|!(?=--)[\s\S]*?--)>/iy;
const [WHITESPACE, PUNCTUATION] = [1, 2];

export function characterAt({ text }: Content, start: number): Piece | undefined {
  const written = matchAt(ESCAPE_OR_REFERENCE, text, start)?.[0];
  if (written === undefined) return undefined;
  return new Piece(start, start + written.length, decoded(written));
}

export function codeAt(
  content: Content,
  start: number,
  inTable: boolean,
  { backtickFormulas }: Scope,
): Piece | undefined {
  const { text } = content;
  const from = endOfRun(text, start);
  let to = text.indexOf("`", from);
  while (to >= 0 && endOfRun(text, to) - to !== from - start) to = text.indexOf("`", endOfRun(text, to));
  if (to < 0) return undefined;
  let value = text.slice(from, to);
  if (/^[ \n]/.test(value) && /[ \n]$/.test(value) && /[^ \n]/.test(value)) value = value.slice(1, -1);
  if (inTable && value.includes("\\|"))
    value = value.replace(/\\[\\|]/g, (pair) => (pair === "\\|" ? "|" : pair));
  const end = to + from - start;
  const node: InlineCode = { type: "inlineCode", value, position: content.span(start, end) };
  if (backtickFormulas && (from - start) % 2 === 0) makeBacktickFormula(node);
  return pieceOf(node, start, end);
}

const FORMULA = /\$((?![ \t\n])(?:[^\\`$]|\\[\s\S])+)(?<![ \t\n])\$(?!\$)/y;
const WORD = /[a-z\d{]/i;

/** `$x$`, as ../../math-tokens.ts has remark read it. */
export function formulaAt(content: Content, start: number, { dollars }: Scope): Piece | undefined {
  const { text } = content;
  const before = text.charAt(start - 1);
  const written = dollars && before !== "$" ? matchAt(FORMULA, text, start)?.[1] : undefined;
  if (written === undefined) return undefined;
  const end = FORMULA.lastIndex;
  if (dollars?.plainDollars && (before === "/" || WORD.test(before + text.charAt(end)))) return undefined;
  return pieceOf(
    { type: "inlineMath", value: written.trim(), position: content.span(start, end) },
    start,
    end,
  );
}

/** A link whose text is its address, less `margin` characters on each side. */
export function addressLink(content: Content, start: number, end: number, prefix: string, margin = 0): Piece {
  const value = content.text.slice(start + margin, end - margin);
  const children: Link["children"] = [
    { type: "text", value, position: content.span(start + margin, end - margin) },
  ];
  return pieceOf(
    { type: "link", title: null, url: prefix + value, children, position: content.span(start, end) },
    start,
    end,
  );
}

/** An address in angle brackets, or HTML. */
export function angledAt(content: Content, start: number): Piece | undefined {
  const { text } = content;
  if (matchAt(ADDRESS, text, start)) return addressLink(content, start, ADDRESS.lastIndex, "", 1);
  if (matchAt(EMAIL, text, start)) return addressLink(content, start, EMAIL.lastIndex, "mailto:", 1);
  if (matchAt(/<(?:\?|![a-z[]|[^\s<>@]+@)/iy, text, start)) giveUp("unusual text in angle brackets");
  const value = matchAt(TAG, text, start)?.[0];
  if (value === undefined) return undefined;
  if (/\n[ \t]/.test(value)) giveUp("an indented line in a tag");
  const end = start + value.length;
  return pieceOf({ type: "html", value, position: content.span(start, end) }, start, end);
}

function classOf(text: string, at: number): number | undefined {
  if (at < 0 || at >= text.length) return WHITESPACE;
  const code = text.charCodeAt(at);
  if (code >= 97 && code <= 122) return undefined;
  return code === 32 ? WHITESPACE : classifyCharacter(code);
}

/** A run of `*`, `_` or `~`, and whether it can open and close a span. */
export function marksAt({ text }: Content, start: number, strikethrough: boolean): Piece {
  const run = new Piece(start, endOfRun(text, start));
  const mark = text.charAt(start);
  if (mark === "~" && run.end - start > 2) return run;
  const before = classOf(text, start - 1);
  const after = classOf(text, run.end);
  const seesTildes = strikethrough && mark !== "~";
  const opens =
    !after || (after === PUNCTUATION && before !== undefined) || (seesTildes && text[run.end] === "~");
  const closes =
    !before || (before === PUNCTUATION && after !== undefined) || (seesTildes && text[start - 1] === "~");
  run.mark = mark;
  run.opens = opens && (mark !== "_" || before !== undefined || !closes);
  run.closes = closes && (mark !== "_" || after !== undefined || !opens);
  return run;
}
