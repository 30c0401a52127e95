// Text that follows an output without a blank line is read as more output. A fix must not delete it.
import { Unspellable } from "../../text/mapped-text.js";

/** How comments and the parts of a docstring open: a field, a directive, a tag, a heading, a section's name. */
const MARKUP =
  /^\s*(:\w[^:]*:(\s|$)|\.\. \S|@\w+[ :]|#+ |\/\/ |\*\*\w|(Args|Arguments|Parameters|Returns|Raises|Yields|Notes?|See Also|Examples?|Warning):\s*$)/;
const UNDERLINE = /^\s*([-=~^])\1{2,}\s*$/;

const wordsIn = (line: string): string[] => line.trim().split(/\s+/);

function isSentence(line: string): boolean {
  const words = wordsIn(line);
  const plain = words.filter((word) => /^[("'`*]*\p{L}[\p{L}'’-]*[)"'`*.,:;!?]*$/u.test(word));
  return (
    /^\s*[\p{L}`*]/u.test(line) &&
    plain.length >= words.length * 0.6 &&
    (plain.length >= 3 || /\p{L}[.:]$/u.test(line))
  );
}

/**
 * The index of the first of the expected lines that is prose, or their number if none is. It is a guess, by what
 * the lines look like and the output does not. Throws `Unspellable` where a sentence could be either.
 */
export function startOfProse(
  expected: readonly string[],
  actual: readonly string[],
  { inFence }: { inFence: boolean },
): number {
  const opening = (line: string): string | undefined => wordsIn(line)[0];
  const isHeading = (lines: readonly string[], at: number): boolean =>
    /\p{L}/u.test(lines[at] ?? "") && UNDERLINE.test(lines[at + 1] ?? "");
  const printsMarkup = actual.some((line, at) => MARKUP.test(line) || isHeading(actual, at));
  const printsSentences = actual.some(isSentence);
  const printed = new Set(actual);
  const lastRight = expected.findLastIndex((line) => line.trim() !== "" && printed.has(line));
  for (const [at, line] of expected.entries()) {
    if (at <= lastRight) continue;
    if (!printsMarkup && (MARKUP.test(line) || (!inFence && isHeading(expected, at)))) return at;
    const introduces = /:\s*$/.test(line) && !actual.some((each) => /:\s*$/.test(each));
    if (!isSentence(line) || (at < actual.length && !(introduces && at === expected.length - 1))) continue;
    if (introduces || (!printsSentences && !inFence) || (!printsSentences && actual.length > 0)) return at;
    if (!inFence && !actual.some((each) => opening(each) === opening(line)))
      throw new Unspellable(
        `"${line.trim()}" may be prose and not output; if it is, put a blank line above it`,
      );
  }
  return expected.length;
}
