import { type MappedText, type PieceList, Unspellable } from "../../text/mapped-text.js";
import type { Range, TextEdit } from "../../text/text.js";
import type { Token } from "./tokens.js";

/** The text between a literal's quotes. */
interface Literal extends Range {
  quote: string;
  raw: boolean;
}

const ESCAPE = /\\(?:[0-7]{1,3}|x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[\n\\'"abfnrtv])/g;
const SIMPLE: Record<string, string> = {
  "\n": "",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}]/u;

function literalOf({ text, start, end }: Token): Literal {
  const [opening = "", prefix = "", quote = ""] = /^(\w*)("""|'''|"|')/.exec(text) ?? [];
  return { start: start + opening.length, end: end - quote.length, quote, raw: /r/i.test(prefix) };
}

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1);
  const code = /[0-7]/.test(letter)
    ? Number.parseInt(sequence.slice(1), 8)
    : Number.parseInt(sequence.slice(2), 16);
  if (Number.isNaN(code)) return SIMPLE[letter] ?? letter;
  return code <= 0x10ffff ? String.fromCodePoint(code) : sequence;
}

function decodeInto(builder: PieceList, source: string, { start, end, raw }: Literal): void {
  let done = start;
  for (const { 0: sequence, index } of raw ? [] : source.slice(start, end).matchAll(ESCAPE)) {
    builder.copy(done, start + index);
    done = start + index + sequence.length;
    builder.put(unescaped(sequence), start + index, done);
  }
  builder.copy(done, end);
}

function codeEscape(char: string): string {
  const code = char.codePointAt(0) ?? 0;
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return char === "\r" ? "\\r" : `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}

function spellIn(literal: Literal, source: MappedText, { text }: TextEdit, range: Range): string {
  const { quote, raw } = literal;
  const mark = quote.charAt(0);
  const atClose = range.end === literal.end;
  if (raw) {
    const closes = text.includes(quote) || (atClose && (text.endsWith(mark) || text.endsWith("\\")));
    if (closes) throw new Unspellable(`a raw docstring has no escape for its closing ${quote}`);
    if (UNPRINTABLE.test(text))
      throw new Unspellable("a raw docstring has no escape for a control character");
    if (quote.length === 1 && text.includes("\n"))
      throw new Unspellable("a raw one-line docstring cannot hold a line break");
    return text;
  }
  const { encoding } = source.file;
  const escaped = text
    .replaceAll("\\", "\\\\")
    .replace(/[^ -~]/gu, (char) =>
      UNPRINTABLE.test(char) || !encoding.canEncode(char) ? codeEscape(char) : char,
    );
  if (quote.length === 1) return escaped.replaceAll(mark, `\\${mark}`).replaceAll("\n", "\\n");
  return escaped.replace(new RegExp(`${mark}+`, "g"), (run, at: number) =>
    run.length >= 3 || (atClose && at + run.length === escaped.length) ? `\\${mark}`.repeat(run.length) : run,
  );
}

/** Whether these tokens are plain text literals, alone or in parentheses; bytes and f-strings are not. */
export function textLiterals(tokens: readonly Token[]): Token[] | undefined {
  const inner = tokens[0]?.text === "(" && tokens.at(-1)?.text === ")" ? tokens.slice(1, -1) : [...tokens];
  return inner.length > 0 && inner.every(({ kind, text }) => kind === "string" && /^[ru]?["']/i.test(text))
    ? inner
    : undefined;
}

/** The value of adjacent string literals, as Python reads it. Edits are escaped for the literal that they fall in. */
export function stringValue(source: MappedText, tokens: readonly Token[]): MappedText {
  const literals = tokens.map(literalOf);
  return source.derive(
    (builder) => {
      for (const literal of literals) decodeInto(builder, source.text, literal);
    },
    (edit, range) => {
      const literal = literals.find(({ start, end }) => start <= range.start && range.end <= end);
      if (!literal) throw new Unspellable("the expected output is split over several string literals");
      return spellIn(literal, source, edit, range);
    },
  );
}

/** Only Python knows the names of Unicode, so `stringValue` leaves these escapes as they are. */
export const NAMED_CHARACTER = /\\N\{([\w -]+)\}/g;

export const namedCharacters = (text: string): string[] =>
  Array.from(text.matchAll(NAMED_CHARACTER), ([, name = ""]) => name);
