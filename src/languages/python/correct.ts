import type { Outcome } from "../../model/example.js";
import type { Comparison } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import { isBlank, type TextEdit } from "../../text/text.js";
import { printedLines } from "../transcripts.js";
import { BLANK_LINE } from "./compare.js";
import type { PythonExample } from "./session.js";

/** An expected traceback keeps its header and stack as written; a new one gets no paths or frames. */
export function linesFor({ written, errorAt }: PythonExample, { output, error }: Outcome): string[] {
  const lines = printedLines(error ?? output).map((line) => (isBlank(line) ? BLANK_LINE : line));
  if (error === undefined) return lines;
  return [
    ...(errorAt ? written.slice(0, errorAt) : ["Traceback (most recent call last):", "  ..."]),
    ...lines,
  ];
}

export function correct(example: PythonExample, outcome: Outcome, { block }: Comparison): TextEdit[] {
  const lines = linesFor(example, outcome);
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
