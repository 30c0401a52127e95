import { stripVTControlCharacters } from "node:util";

const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  // After \item or a row's end, a bracket would start an option.
  "[": "{[}",
  "]": "{]}",
  "\u00a0": "~",
  "\u00ad": "\\-",
  "\u200b": "\\DMbreak{}",
};

// Every DejaVu face has these. Any other character may need another font.
const IN_EVERY_FONT = /[ -~¡-ſΑ-ΡΣ-ωА-я–—‘’“”…]/;
// Control characters, joiners and variation selectors have no shape of their own.
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Variation_Selector}]/u;

const SEAM = /(?<=..[./_,:=|\\(){}-])(?=[\p{L}\p{N}])/u;
// An accent stays with its letter.
const FEW_CHARACTERS = /(?:[\s\S]\p{M}{0,8}){1,3}/gu;

const LONGEST_UNBROKEN = 22;
const MOST_PER_LINE = 2000;

const hexOf = (character: string): string =>
  (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");

export function escapeCharacter(character: string): string {
  const special = SPECIAL[character] ?? ("#$%&_{}".includes(character) ? `\\${character}` : undefined);
  if (special) return special;
  if (/\s/.test(character)) return " ";
  if (IN_EVERY_FONT.test(character)) return character;
  return INVISIBLE.test(character) ? "" : `\\DMchar{${hexOf(character)}}`;
}

/** A long word may break after punctuation, and a long stretch without any may break anywhere. */
function escapeWord(word: string, longest: number): string {
  const spell = (text: string): string => Array.from(text, escapeCharacter).join("");
  if (word.length <= longest) return spell(word);
  return word
    .split(SEAM)
    .flatMap((stretch) => (stretch.length > longest ? (stretch.match(FEW_CHARACTERS) ?? []) : [stretch]))
    .map(spell)
    .join("\\DMbreak{}");
}

/** TeX reads a line into a buffer of fixed size. */
function foldLines(words: readonly string[]): string {
  let length = 0;
  const folded = words
    .flatMap((word) => word.split(/(?=\\DMbreak)/))
    .map((piece) => {
      length += piece.length;
      if (length < MOST_PER_LINE || piece.startsWith(" ")) return piece;
      length = 0;
      return `%\n${piece}`;
    });
  return folded.join("");
}

/** Text that TeX prints as it is. `longest` is the length up to which a word is never broken. */
export const escapeText = (text: string, longest = LONGEST_UNBROKEN): string =>
  foldLines(
    text
      .normalize()
      .split(/([ \t\r\n]+)/)
      .map((word, at) => (at % 2 === 1 ? " " : escapeWord(word, longest))),
  );

/** One line of code, in which every space counts. */
export const escapeCode = (line: string, longest = LONGEST_UNBROKEN): string =>
  foldLines(
    stripVTControlCharacters(line)
      .normalize()
      .split(/(\s)/)
      .map((word, at) => (at % 2 === 1 ? "\\ " : escapeWord(word, longest))),
  );

/** For bookmarks and the PDF's properties, which take any character but no command. */
export const escapePlain = (text: string): string =>
  Array.from(text.slice(0, 200), (character) => {
    const escaped = escapeCharacter(character);
    return escaped.startsWith("\\DMchar") ? character : escaped.replace("\\DMbreak{}", "");
  }).join("");

/** For `\href`. Undefined unless it is a web or mail address: a PDF can also be told to run a program. */
export function escapeUrl(url: string): string | undefined {
  if (!/^(https?|ftp|mailto):/i.test(url) || url.length > 8 * MOST_PER_LINE) return undefined;
  const encode = (text: string): string =>
    Array.from(Buffer.from(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
  return url.replace(/[^\w\-.~:/?#@!&'()*+,;=%[\]]+/g, encode).replace(/[%#&]/g, "\\$&");
}
