// How text is cut into words. The index and the browser's queries share this module, so that they agree.

const NOT_ASCII = /[^\s -~]/;
const ASCII_WORD = /\w+/g;
// Scripts that are written without spaces are searched by the character.
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}_])+`, "gu");
const PART = /\p{Lu}?[\p{Ll}\p{Lo}\p{N}]+|\p{Lu}+(?!\p{Ll})\p{N}*/gu;
const ACCENTS = /[\u0300-\u036f]/g;

export const LONGEST_WORD = 64;

export const wordsOf = (text: string): string[] => text.match(NOT_ASCII.test(text) ? WORD : ASCII_WORD) ?? [];

/** Without letter case and accents. */
export const fold = (word: string): string =>
  (NOT_ASCII.test(word) ? word.normalize("NFKD").replace(ACCENTS, "") : word)
    .toLowerCase()
    .slice(0, LONGEST_WORD);

/** `parseHTTPDate` and `parse_http_date` are also found by their three parts. */
export function partsOf(word: string): string[] {
  const parts = /_|.\p{Lu}/u.test(word) && word.length <= LONGEST_WORD ? (word.match(PART) ?? []) : [];
  return parts[0] === word ? [] : parts;
}
