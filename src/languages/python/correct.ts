import { distance } from "fastest-levenshtein";
import { leastChange } from "../../doctest/fixing/least-change.js";
import { startOfProse } from "../../doctest/fixing/prose.js";
import type { Outcome } from "../../model/example.js";
import type { Comparison, Suspicion } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import { expandTabs, isBlank, type TextEdit } from "../../text/text.js";
import { printedLines } from "../transcripts.js";
import { BLANK_LINE, matches } from "./compare.js";
import { detailsOf, type PythonExample } from "./example.js";
import { endOfOutput } from "./terminal-sessions.js";

/** An expected traceback keeps its header and stack as written; a new one gets no paths or frames. */
export function linesFor({ written, errorAt }: PythonExample, { output, error }: Outcome): string[] {
  const lines = printedLines(error ?? output).map((line) => (isBlank(line) ? BLANK_LINE : line));
  if (error === undefined) return lines;
  return [
    ...(errorAt ? written.slice(0, errorAt) : ["Traceback (most recent call last):", "  ..."]),
    ...lines,
  ];
}

/** `pkg.Error: detail` without its module and detail. */
const errorClass = (text: string): string => text.trim().split(/[:\n]/, 1)[0]?.split(".").at(-1) ?? "";

export function suspicionOf({ want, errorAt }: PythonExample, outcome: Outcome): Suspicion | undefined {
  const { error } = outcome;
  if (error === undefined && detailsOf(outcome).pending)
    return { reason: "a thread or a task that the example started has not finished", acceptable: true };
  if (error === undefined || errorAt === undefined) return undefined;
  const [stated, raised] = [errorClass(want[errorAt] ?? ""), errorClass(error)];
  // A name that ends in a wildcard leaves nothing to compare.
  if (stated === raised || stated === "") return undefined;
  // A slip in the name, or text that is no name at all, does not state another kind of error.
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(stated) || stated.startsWith(raised) || distance(stated, raised) <= 1)
    return undefined;
  return {
    reason: `${raised} in place of ${stated} is likely a fault in the code or the example`,
    acceptable: true,
  };
}

/** The new output with the author's wildcards, layout and precision, and any prose below it set off by a blank line. */
function nearestLines(example: PythonExample, outcome: Outcome, comparison: Comparison): string[] {
  const { written, flags, errorAt = 0 } = example;
  const shown = linesFor(example, outcome);
  const isSameKind = (outcome.error !== undefined) === example.expectsError;
  const from = isSameKind ? errorAt : 0;
  const [stated, printed] = [written.slice(from), shown.slice(from)];
  const proseAt = startOfProse(stated, printed, { inFence: comparison.block.fence !== undefined });
  const prose = proseAt < stated.length ? ["", ...stated.slice(proseAt)] : [];
  if (!isSameKind) return [...shown, ...prose];

  const linesOf = (text: string): string[] => [...written.slice(0, from), ...printedLines(text)];
  const passes = (text: string, own = flags): boolean => {
    const lines = linesOf(text);
    const want = lines.map((line) => expandTabs(line, 8));
    return (
      !lines.some(isBlank) && matches({ ...example, flags: own, want, written: lines }, outcome, comparison)
    );
  };
  const expected = stated.slice(0, proseAt).join("\n");
  if (passes(expected)) return [...linesOf(expected), ...prose];
  if (expected.includes("...") && passes(expected, new Set([...flags, "ELLIPSIS"])))
    throw new Unspellable(
      'the text is right if "..." stands for any text, which takes the directive +ELLIPSIS',
    );
  const anySpacing = flags.has("NORMALIZE_WHITESPACE");
  const actual = printed
    .filter((line) => !anySpacing || line !== BLANK_LINE || expected.includes(BLANK_LINE))
    .join("\n");
  const wildcard = flags.has("ELLIPSIS") ? "..." : undefined;
  const nearest = leastChange(expected, actual, { wildcard, anySpacing, passes });
  return [...(passes(nearest) ? linesOf(nearest) : shown), ...prose];
}

export function correct(example: PythonExample, outcome: Outcome, comparison: Comparison): TextEdit[] {
  const { block } = comparison;
  const { written, isRunByTool } = example;
  const printsComment = endOfOutput(printedLines(outcome.output)) < printedLines(outcome.output).length;
  const end = isRunByTool || printsComment ? written.length : endOfOutput(written);
  const bare = { ...example, written: written.slice(0, end) };
  const lines = [...nearestLines(bare, outcome, comparison), ...written.slice(end)];
  if (/^\s*\.\.\./.test(lines[0] ?? ""))
    throw new Unspellable('output that starts with "..." would be read as more input');
  if (lines.some((line) => /^\s*>>>/.test(line)))
    throw new Unspellable('a line that starts with ">>>" would be read as a prompt');
  if (
    block.origin === "code" &&
    !example.flags.has("NORMALIZE_WHITESPACE") &&
    lines.some((line) => line.includes("\t"))
  ) {
    throw new Unspellable(
      "doctest reads a tab in a docstring as spaces; +NORMALIZE_WHITESPACE would let them match",
    );
  }
  return replaceLines(block.text.text, example.region, lines, example.indent);
}
