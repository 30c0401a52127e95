import { leastChange } from "../../doctest/fixing/least-change.js";
import type { CodeBlock, Outcome } from "../../model/example.js";
import type { Comparison, DoctestSupport } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import type { Line } from "../../text/text.js";
import { printedLines, refuseUnprintable, withoutBlankEnd } from "../transcripts.js";
import { findBlocks, isTestFile } from "./blocks.js";
import { gapDriver } from "./driver.js";
import { type GapExample, splitSession } from "./session.js";

/** Only a test file shows blank lines at the end. */
function outputLines({ output }: Outcome, block: CodeBlock): string[] {
  const lines = printedLines(output);
  return isTestFile(block.text.file) ? lines : withoutBlankEnd(lines);
}

/** The driver gives the values of the file's conditions, as a letter for each. */
const blanksOf = ({ blanksUnder }: GapExample, { data }: Outcome): Line[] =>
  blanksUnder(Array.from(typeof data === "string" ? data : "", (letter) => ({ t: true, f: false })[letter]));

/** As GAP's `uptowhitespace`: also without the backslashes that break a long word. */
const withoutWhitespace = (text: string): string => `${text}\n`.replace(/\\\n|[ \n\t\r]/g, "");

/** Comments right below the output. GAP's own messages differ from them: `#I`, `#W`. */
const remarksOf = (want: readonly string[]): string[] =>
  want.slice(want.findLastIndex((line) => !/^#+( |$)/.test(line)) + 1);

function refuseMisread(lines: readonly string[]): void {
  const prompt = lines.map((line) => /^(gap>|>[ \t]|brk>|#@)/.exec(line)?.[0]).find(Boolean);
  if (prompt) throw new Unspellable(`a line that starts with "${prompt}" would not be read as output`);
  if (lines.some((line, at) => line === "" && lines[at + 1]?.startsWith("#")))
    throw new Unspellable('a line that starts with "#" after a blank one would be read as a comment');
  refuseUnprintable(lines);
}

function agrees(
  expected: readonly string[],
  actual: readonly string[],
  { config, filter }: Comparison,
): boolean {
  const [written, printed] = [expected.join("\n"), actual.join("\n")];
  const [left, right] = filter(written, printed);
  if (config.doctest.gap_compare === "uptowhitespace")
    return withoutWhitespace(left) === withoutWhitespace(right);
  return left === right && (written !== printed || expected.length === actual.length);
}

/** The output, with as much of the author's layout and filtered text as still agrees. */
function leastChanged(want: readonly string[], actual: string[], comparison: Comparison): string[] {
  if (want.length === 0 || actual.length === 0) return actual;
  const passes = (text: string): boolean => agrees(text.split("\n"), actual, comparison);
  const anySpacing = comparison.config.doctest.gap_compare === "uptowhitespace";
  return leastChange(want.join("\n"), actual.join("\n"), { passes, anySpacing }).split("\n");
}

export const gapDoctests: DoctestSupport<GapExample> = {
  findBlocks,
  split: splitSession,
  driver: gapDriver,
  skips: (_example, { data }) => data === "skipped" && "is in a branch of #@if that is not taken",
  describe: (example, outcome) =>
    blanksOf(example, outcome).length > 0
      ? { verb: "has a blank line below a later #@ line, which Test takes for its output. It gave" }
      : {},
  show: (_example, outcome, { block }) => outputLines(outcome, block).join("\n"),

  matches(example, outcome, comparison) {
    const [{ input }, { block }] = [example, comparison];
    const want = [...example.want, ...blanksOf(example, outcome).map(({ text }) => text)];
    // STOP_TEST prints a time, so `Test` does not compare it.
    if (input.startsWith("STOP_TEST")) return true;
    const actual = outputLines(outcome, block);
    const remarks = block.fence ? remarksOf(want).length : 0;
    return (
      (remarks > 0 && agrees(want.slice(0, -remarks), actual, comparison)) || agrees(want, actual, comparison)
    );
  },

  correct(example, outcome, comparison) {
    const { block } = comparison;
    const { want, regions, indent } = example;
    const printed = outputLines(outcome, block);
    // `Test` takes a comment for output unless a blank line precedes it. Add that line, and keep the comment.
    const remarks = remarksOf(printed).length > 0 ? [] : remarksOf(want);
    const lines = leastChanged(want.slice(0, want.length - remarks.length), printed, comparison);
    refuseMisread(lines);
    const kept = remarks.length > 0 && !block.fence ? ["", ...remarks] : remarks;
    const blanks = blanksOf(example, outcome).map(({ start, end }) => ({ start: start - 1, end }));
    return [...regions, ...blanks].flatMap((region, at) =>
      replaceLines(block.text.text, region, at === 0 ? [...lines, ...kept] : [], indent),
    );
  },
};
