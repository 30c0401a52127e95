// Text that an example prints, in which values may be written with other spacing and quotes than Node's.
import { applyEdits } from "../../../text/text.js";
import type { Leeway } from "./leaves.js";
import { mendValue } from "./mend.js";
import { inNotationOf } from "./notation.js";
import { quoteOf } from "./style.js";
import { joinStrings, stringValue, tokensOf } from "./tokens.js";

const holdsValue = (text: string): boolean => /[[{]/.test(text);

/** A stack differs from machine to machine, and has frames of docmend's. */
export const withoutFrames = (text: string): string =>
  text.replace(/\n +at .*(?::\d+|<anonymous>|native|index \d+)\)?( \{|,)?$/gm, "$1");

const mended = (old: string, actual: string, leeway?: Leeway): string | undefined =>
  mendValue(inNotationOf(old, actual), { old, quote: quoteOf(old) }, leeway);

/** Whether two texts differ at most in how the values in them are written. */
export const sameValuesPrinted = (old: string, actual: string, leeway?: Leeway): boolean =>
  holdsValue(actual) && !/\s\/\//.test(old) && mended(old, actual, leeway) === old;

/** The words and values of a text, as in `'a', 1, then 'b', 2` for two printed lines. */
function gist(text: string): string {
  const unquoted = joinStrings(tokensOf(text)).flatMap((token) =>
    token.kind === "string" ? [{ ...token, text: ` ${stringValue(token.text)} ` }] : [],
  );
  return tokensOf(applyEdits(text, unquoted))
    .flatMap((token) => (/^(,|then|and)$/.test(token.text) ? [] : [token.text]))
    .join(" ");
}

export const sameGist = (old: string, actual: string, always = false): boolean =>
  (always || actual.includes("\n") || /['",]/.test(old)) && gist(old) === gist(actual);

/** Whether one text is likely an older form of the other, and not a remark on it. */
export function resembles(old: string, actual: string): boolean {
  const wordsOf = (text: string): string[] => text.replace(/\d+/g, "0").match(/[\p{L}\p{N}]+/gu) ?? [];
  const [stated, printed] = [wordsOf(old), wordsOf(actual)];
  const known = new Set(printed);
  const shared = stated.filter((word) => known.has(word)).length;
  return shared > 0 && shared * 2 >= Math.max(stated.length, printed.length);
}

/** The printed text, with each line and each value of the old one that is still right. */
export function mendPrinted(old: string, actual: string): string {
  if (!holdsValue(old) || !holdsValue(actual)) return actual;
  const [stale, right] = [old.split("\n"), actual.split("\n")];
  if (stale.length === right.length) {
    const lines = right.map((line, at) => (holdsValue(line) && mended(stale[at] ?? "", line)) || line);
    if (!right.some((line) => /[[{]$/.test(line))) return lines.join("\n");
  }
  const keep = (line: string): string => stale.find((each) => sameValuesPrinted(each, line)) ?? line;
  return mended(old, actual) ?? (stale.length * right.length < 2500 ? right.map(keep).join("\n") : actual);
}
