// Text that follows an output without a blank line is read as more output. A fix must not delete it.
import { Unspellable } from "../../text/mapped-text.js";

/** How comments and the parts of a docstring open: a field, a directive, a tag, a heading, a section's name. */
const MARKUP =
  /^\s*(:\w[^:]*:(\s|$)|\.\. \S|@\w+[ :]|#+ |\/\/ |\*\*\w|(Args|Arguments|Parameters|Returns|Raises|Yields|Notes?|See Also|Examples?|Warning):\s*$)/;
const UNDERLINE = /^\s*([-=~^])\1{2,}\s*$/;
const LIST_MARK = /^\s*([-*+>]|\d+[.)])\s+/;
const QUOTED = /(?<![\p{L}\p{N}])[a-z]{0,2}(["'])(?:\\.|(?!\1).)*\1/gu;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

let segmenter: Intl.Segmenter | undefined;

function wordsIn(line: string): string[] {
  if (!UNSPACED.test(line)) return line.trim().split(/\s+/);
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  return [...segmenter.segment(line)].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
}

const isPlainWord = (word: string): boolean => /^[("'`*]*\p{L}[\p{L}\p{M}'’-]*[)"'`*.,:;!?]*$/u.test(word);

const endsSentence = (line: string): boolean => /\p{L}[\p{Sentence_Terminal}:：]\s*$/u.test(line);

function isSentence(line: string): boolean {
  const text = line.replace(LIST_MARK, "");
  const words = wordsIn(text);
  const plain = words.filter(isPlainWord).length;
  return /^\s*[\p{L}`*]/u.test(text) && plain >= words.length * 0.6 && (plain >= 3 || endsSentence(text));
}

/** Two words in a row, or an address, outside quotes. */
function hasWords(line: string): boolean {
  const words = wordsIn(line.replace(QUOTED, "0"));
  return words.some(
    (word, at) =>
      /^\W?https?:\/\//.test(word) || (/^\p{L}+:?$/u.test(word) && /^[\p{L}`:]/u.test(words[at + 1] ?? "")),
  );
}

function leavesBracketOpen(lines: readonly string[]): boolean {
  const text = lines.join("\n").replace(QUOTED, "");
  return text.split(/[([{]/).length > text.split(/[)\]}]/).length;
}

const isHeading = (lines: readonly string[], at: number): boolean =>
  /\p{L}/u.test(lines[at] ?? "") && UNDERLINE.test(lines[at + 1] ?? "");

const introduces = (line: string): boolean => /[:：]\s*$/.test(line);

const mayBeProse = (line: string): Unspellable =>
  new Unspellable(`"${line.trim()}" may be prose and not output; if it is, move it away from the output`);

/**
 * The index of the first of the expected lines that is prose, or their number if none is. It is a guess, by what
 * the lines look like and the output does not. Throws `Unspellable` where a sentence could be either.
 */
export function startOfProse(
  expected: readonly string[],
  actual: readonly string[],
  { inFence }: { inFence: boolean },
): number {
  const printsMarkup = actual.some((line, at) => MARKUP.test(line) || isHeading(actual, at));
  const printsSentences = actual.some(isSentence);
  const printsWords = printsSentences || actual.some(hasWords);
  const printed = new Set(actual);
  const openings = new Set(actual.map((line) => wordsIn(line)[0]));
  const lastRight = expected.findLastIndex((line) => line.trim() !== "" && printed.has(line));

  for (const [at, line] of expected.entries()) {
    if (at <= lastRight) continue;
    if (!printsMarkup && (MARKUP.test(line) || (!inFence && isHeading(expected, at)))) return at;
    const isBeyond = at >= actual.length;
    const opensAlike = openings.has(wordsIn(line)[0]);
    const followsValue = !printsWords && !opensAlike && !inFence && (at > 0 || isBeyond);
    if (followsValue && hasWords(line) && !leavesBracketOpen(expected.slice(0, at))) return at;
    if (!isSentence(line)) continue;
    if (introduces(line) && !actual.some(introduces) && (isBeyond || at === expected.length - 1)) return at;
    if (isBeyond && !printsSentences && (!inFence || actual.length > 0)) return at;
    if (inFence || opensAlike) continue;
    if (isBeyond || (!printsWords && endsSentence(line) && wordsIn(line).length > 3)) throw mayBeProse(line);
  }
  return expected.length;
}

/** For any language: throws `Unspellable` if the corrected block has lost a line that looks like prose. */
export function refuseLostProse(
  { expected, actual, corrected }: { expected: string; actual: string; corrected: string },
  place: { inFence: boolean },
): void {
  const [stated = [], printed = []] = [expected, actual].map((text) => (text === "" ? [] : text.split("\n")));
  const lost = stated
    .slice(startOfProse(stated, printed, place))
    .find((line) => !corrected.includes(line.trim()));
  if (lost !== undefined) throw mayBeProse(lost);
}
