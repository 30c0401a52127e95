import { once } from "../../../base/collections.js";
import { LIMITS } from "../../../base/limits.js";
import type { Range } from "../../../text/text.js";
import { NAME, normalName, OPERATOR_SUFFIX } from "./names.js";

interface Placed extends Range {
  text: string;
  /** White space or a comment stands before it. */
  spaced: boolean;
}

/** A `mark` is a bracket, a comma or a semicolon. Keywords are names. */
export interface Word extends Placed {
  kind: "name" | "macro" | "symbol" | "number" | "char" | "operator" | "mark" | "newline";
}

/** A string or command literal. */
export interface Literal extends Placed {
  kind: "string";
  /** The `raw` of `raw"…"`. A literal with a prefix has no escapes and no interpolation. */
  prefix: string;
  /** The `ms` of `r"…"ms`. */
  flags: string;
  quote: string;
  body: Range;
  /** Each `$name` and `$(…)`. */
  interpolations: Range[];
  closed: boolean;
}

export type Token = Word | Literal;

const OPERATOR = String.raw`\.\.\.?|::|-->|->|=>|&&|\|\||<:|>:|\|>|<\||[=!]==|\+\+|[-+*/\\^%&|<>](?=[^\0-\x7f])${OPERATOR_SUFFIX}|(?:>>>?|<<|//|[-+*/\\^%&|=!<>÷⊻])=?|[\p{Sm}\u2190-\u21ff]${OPERATOR_SUFFIX}|[.:?$]`;
const sticky = (source: string): RegExp => new RegExp(source, "uy");
// Unicode classes are slow to compile, and most runs read no Julia.
const patterns = once(() => ({
  name: sticky(NAME),
  macro: sticky(String.raw`@(?:${NAME}(?:\.${NAME})*|\.)`),
  symbol: sticky(`:(?:${NAME}|(?![:$])(?:${OPERATOR}))`),
  number: sticky(String.raw`0[xob][\da-fA-F_]+|\d[\d_]*(?:\.(?!\.)\d*)?(?:[eEf][-+]?\d+)?`),
  char: sticky(String.raw`'(?:\\.[^'\n]{0,8}|[^\\\n])'`),
  operator: sticky(OPERATOR),
  mark: sticky(String.raw`[()[\]{},;]`),
  newline: sticky("\n"),
}));
const QUOTE = /"""|"|```|`/y;
const GAP = /[^\S\n]+|#(?!=)[^\n]*/y;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function endOfComment(source: string, start: number): number {
  const marks = /#=|=#/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
    depth += mark[0] === "#=" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return source.length;
}

function skipGaps(source: string, from: number): number {
  for (let at = from; ; ) {
    const gap = matchAt(GAP, source, at);
    if (gap) at += gap.length;
    else if (source.startsWith("#=", at)) at = endOfComment(source, at);
    else return at;
  }
}

/** Code in `$(…)` may hold strings of its own, so it is read as code. */
function endOfInterpolation(source: string, dollar: number, depth: number): number | undefined {
  const name = matchAt(patterns().name, source, dollar + 1);
  if (name) return dollar + 1 + name.length;
  if (source[dollar + 1] !== "(" || depth >= LIMITS.nestingDepth) return undefined;
  let open = 0;
  for (const token of tokensOf(source, dollar + 1, depth + 1)) {
    if (token.text === "(") open++;
    else if (token.text === ")" && --open === 0) return token.end;
  }
  return source.length;
}

function readLiteral(source: string, start: number, prefix: string, depth: number): Omit<Literal, "spaced"> {
  const quote = matchAt(QUOTE, source, start + prefix.length) ?? "";
  const opened = start + prefix.length + quote.length;
  const interpolations: Range[] = [];
  let at = opened;
  while (at < source.length && !source.startsWith(quote, at)) {
    const interpolates = source[at] === "$" && prefix === "" && quote.startsWith('"');
    const end = interpolates ? endOfInterpolation(source, at, depth) : undefined;
    if (end !== undefined) interpolations.push({ start: at, end });
    at = end ?? at + (source[at] === "\\" ? 2 : 1);
  }
  const closed = at < source.length;
  const flags = (closed && prefix !== "" && matchAt(patterns().name, source, at + quote.length)) || "";
  const end = closed ? at + quote.length + flags.length : source.length;
  const body = { start: opened, end: Math.min(at, end) };
  const text = source.slice(start, end);
  return { kind: "string", text, start, end, prefix, flags, quote, body, interpolations, closed };
}

/** Whether an expression can end with this token. */
export const endsValue = ({ kind, text }: { kind: string; text: string }): boolean =>
  kind === "operator"
    ? text === "'" || text === "..."
    : kind === "mark"
      ? ")]}".includes(text)
      : kind !== "newline";

const ANYWHERE = ["newline", "mark", "macro", "number", "symbol", "char", "operator"] as const;
// Right after a value, `'` is the adjoint and `:` makes a range.
const AFTER_VALUE = ANYWHERE.filter((kind) => kind !== "symbol" && kind !== "char");

function readToken(
  source: string,
  start: number,
  spaced: boolean,
  afterValue: boolean,
  depth: number,
): Token {
  const word = (kind: Word["kind"], text: string): Word => ({
    kind,
    text: normalName(text),
    start,
    end: start + text.length,
    spaced,
  });
  const name = matchAt(patterns().name, source, start) ?? "";
  if (matchAt(QUOTE, source, start + name.length))
    return { ...readLiteral(source, start, name, depth), spaced };
  if (name) return word("name", name);
  for (const kind of afterValue ? AFTER_VALUE : ANYWHERE) {
    const text = matchAt(patterns()[kind], source, start);
    if (text) return word(kind, text);
  }
  return word("operator", String.fromCodePoint(source.codePointAt(start) ?? 0));
}

/** The tokens of any text, without comments. What is not Julia comes out as operators. */
export function* tokensOf(source: string, from = 0, depth = 0): Generator<Token> {
  let previous: Token | undefined;
  for (let start = skipGaps(source, from); start < source.length; start = skipGaps(source, previous.end)) {
    const spaced = start !== previous?.end || previous.kind === "newline";
    previous = readToken(
      source,
      start,
      spaced,
      !spaced && previous !== undefined && endsValue(previous),
      depth,
    );
    yield previous;
  }
}
