import type { DoctestSupport } from "../../../model/language.js";
import { replaceLines } from "../../../text/line-edits.js";
import { Unspellable } from "../../../text/mapped-text.js";
import { inputsOf } from "../settings-syntax.js";
import { causeOf, suspicionOf } from "./causes.js";
import { linesFor, linesToWrite, matches } from "./compare.js";
import { docstringBlocks } from "./docstring-blocks.js";
import { juliaDriver } from "./driver.js";
import { CONTINUATION, type JuliaExample, PROMPT, splitDoctest } from "./session.js";

export const juliaDoctests: DoctestSupport<JuliaExample> = {
  findBlocks: docstringBlocks,
  split: splitDoctest,
  inputsOf,
  driver: juliaDriver,
  matches,
  skips: (example, outcome, comparison) =>
    comparison.config.julia.computed_filters &&
    (outcome.error === undefined || example.expectsError) &&
    !matches(example, outcome, comparison) &&
    "has an output that differs, under a filter that only Julia can apply",
  causeOf,
  suspicionOf,
  show: (example, outcome) => linesFor(example, outcome).join("\n"),

  wildcardAdvice: 'give the block a filter, as in `jldoctest; filter = r"\\d+"`',

  correct(example, outcome, comparison) {
    const lines = linesToWrite(example, outcome, comparison);
    if (lines.some((line) => line.startsWith(PROMPT)))
      throw new Unspellable(`a line that starts with "${PROMPT}" would be read as a prompt`);
    if (!example.isScript && lines[0]?.startsWith(CONTINUATION))
      throw new Unspellable("output that starts with seven spaces would be read as more input");
    const { before, ifEmpty } = example.padding;
    const { text } = comparison.block.text;
    // White space at the end of a line does not count, so a line that is right keeps it.
    const old = text.slice(example.region.start, example.region.end).split("\n").slice(1);
    const kept = lines.map((line, at) => (old[at]?.trimEnd() === line ? old[at] : line));
    return replaceLines(text, example.region, lines.length > 0 ? [...before, ...kept] : ifEmpty);
  },
};
