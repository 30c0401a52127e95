// Text that an example prints, in which values may be written with other spacing and quotes than Node's.
import { applyEdits } from "../../../text/text.js";
import type { Leeway } from "./leaves.js";
import { mendValue } from "./mend.js";
import { inNotationOf } from "./notation.js";
import { quoteOf } from "./style.js";
import { joinStrings, quote, stringValue, type Token, tokensOf } from "./tokens.js";

const holdsValue = (text: string): boolean => /[[{]/.test(text);

/** A stack differs from machine to machine, and has frames of docmend's. */
export const withoutFrames = (text: string): string =>
  text.replace(/\n +at .*(?::\d+|<anonymous>|native|index \d+)\)?( \{|,)?$/gm, "$1");

const mended = (old: string, actual: string, leeway?: Leeway): string | undefined =>
  mendValue(inNotationOf(old, actual), { old, quote: quoteOf(old) }, leeway);

/** Whether two texts differ at most in how the values in them are written. */
export const sameValuesPrinted = (old: string, actual: string, leeway?: Leeway): boolean =>
  holdsValue(actual) && !/\s\/\//.test(old) && mended(old, actual, leeway) === old;

const LAST_REMARK = /(?<=['"\d\]}])(?:\.|\s+\([^()]*\)\.?|\s*（[^（）]*）)$/;

/** The words and values of a text, as in `'a', 1, then 'b', 2` for two printed lines. */
function gistOf(text: string): Token[] {
  return joinStrings(tokensOf(text))
    .flatMap((token): Token[] => {
      if (token.kind !== "string") return [token];
      // Within a list, quotes tell a string from a number.
      if (token.depth > 0) return [{ ...token, text: quote(stringValue(token.text)) }];
      const shift = token.start + 1;
      return tokensOf(stringValue(token.text)).map((each) => ({
        ...each,
        start: each.start + shift,
        end: each.end + shift,
      }));
    })
    .filter((token) => !/^(,|then|and)$/.test(token.text));
}

const spelled = (gist: readonly Token[]): string => gist.map(({ text }) => text).join(" ");

export function sameGist(old: string, actual: string, always = false): boolean {
  if (!(always || actual.includes("\n") || /['",]/.test(old))) return false;
  const right = spelled(gistOf(actual));
  return [old, old.replace(LAST_REMARK, "")].some((each) => spelled(gistOf(each)) === right);
}

/** A text such as `'a' 1, 'b' 2` with its wrong words replaced. Undefined for any other form of text. */
export function mendGist(old: string, actual: string): string | undefined {
  const text = old.replace(LAST_REMARK, "");
  const outer = tokensOf(text).filter(({ depth }) => depth === 0);
  const isList = actual.includes("\n") && !old.includes("\n") && old.includes(",");
  const isQuoted = outer.length > 1 && outer.some(({ kind }) => kind === "string") && !/['"]/.test(actual);
  const [stale, right] = [gistOf(text), gistOf(actual)];
  if (!(isList || isQuoted) || old.includes("\\") || stale.length !== right.length) return undefined;
  return applyEdits(
    old,
    stale.flatMap((token, at) =>
      token.text === right[at]?.text ? [] : [{ ...token, text: right[at]?.text ?? "" }],
    ),
  );
}

/** From 0 to 1: how many words and brackets two texts share, if all numbers count as one word. */
export function likeness(old: string, actual: string): number {
  const wordsOf = (text: string): string[] =>
    gistOf(text.slice(0, 2000)).map((each) => each.text.replace(/^\d.*/, "0").replace(/^false$/, "true"));
  const [stated, given] = [wordsOf(old), wordsOf(actual)];
  const unmatched = [...given];
  const shared = stated.filter(
    (word) => unmatched.includes(word) && unmatched.splice(unmatched.indexOf(word), 1),
  );
  return (2 * shared.length) / Math.max(stated.length + given.length, 1);
}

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

const ASIDE = /^\s+(?:\(|\/\/|<-|[—–←]|- )/;

/** Whether each line shows a line of the output, perhaps with a remark, and any further lines are sentences. */
export function sameLines(old: string, actual: string): boolean {
  const [stated, lines] = [old.split("\n"), actual.split("\n")];
  const shows = (text = "", line: string): boolean =>
    text === line ||
    (text.startsWith(line) && ASIDE.test(text.slice(line.length))) ||
    sameGist(text, line) ||
    sameValuesPrinted(text, line);
  return (
    lines.every((line, at) => shows(stated[at], line)) &&
    stated.slice(lines.length).every((text) => /^\(|^\p{L}+(?: \S+){3}/u.test(text))
  );
}
