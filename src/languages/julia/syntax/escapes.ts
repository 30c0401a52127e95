import { type MappedText, type Spelling, Unspellable } from "../../../text/mapped-text.js";
import type { Literal } from "./tokens.js";

/** Adjacent `\x` escapes are one match, since they are the bytes of UTF-8. */
export const ESCAPE =
  /(?:\\x[\da-fA-F]{1,2})+|\\(?:[0-7]{1,3}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|\n[ \t]*|.)/g;
export const RAW_ESCAPE = /\\+/g;

const LETTERS: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};
const UNPRINTABLE = /(?![\n\t])\p{Cc}/gu;

/** What a match of `ESCAPE` or `RAW_ESCAPE` stands for. It ends at `end` in the literal's `body`. */
export function unescaped(sequence: string, raw: boolean, end: number, body: string): string {
  // A raw string halves backslashes only before a quote, its closing one included.
  if (raw) return (body[end] ?? '"') === '"' ? sequence.slice(0, sequence.length >> 1) : sequence;
  const letter = sequence.charAt(1);
  if (letter === "x" && sequence.length > 2) {
    const bytes = sequence.split("\\x").slice(1);
    return Buffer.from(bytes.map((digits) => Number.parseInt(digits, 16))).toString();
  }
  const code = /[0-7]/.test(letter)
    ? Number.parseInt(sequence.slice(1), 8)
    : Number.parseInt(sequence.slice(2), 16);
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  return LETTERS[letter] ?? ("\\\"'$`".includes(letter) ? letter : sequence);
}

/** Quotes need an escape only where they could close the literal. */
function escapeQuotes(text: string, quote: string, atClose: boolean): string {
  return text.replace(/"+/g, (run, at: number) =>
    run.length >= quote.length || (atClose && at + run.length === text.length)
      ? '\\"'.repeat(run.length)
      : run,
  );
}

/** How text must be written in the `body` of a literal to read back as it is. */
export function spellIn({ prefix, quote }: Literal, body: MappedText): Spelling {
  return ({ text }, range) => {
    const atClose = range.end === body.text.length;
    if (prefix === "") {
      const escaped = text
        .replace(/[\\$]/g, "\\$&")
        .replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
      return escapeQuotes(escaped, quote, atClose);
    }
    if (text.search(UNPRINTABLE) >= 0)
      throw new Unspellable("a raw docstring has no escape for a control character");
    const doubled = text.replace(/\\+/g, (run, at: number) =>
      (text[at + run.length] ?? (atClose ? '"' : "")) === '"' ? run + run : run,
    );
    // After backslashes, a quote needs one more, so that it never counts towards the closing ones.
    return doubled.replace(/(\\?)("+)/g, (_all, slash: string, run: string, at: number) =>
      slash
        ? slash + '\\"'.repeat(run.length)
        : escapeQuotes(run, quote, atClose && at + run.length === doubled.length),
    );
  };
}
