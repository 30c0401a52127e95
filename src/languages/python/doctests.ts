import type { Outcome } from "../../doctest/model.js";
import { assetPath } from "../../installation.js";
import { replaceLines } from "../../source/line-edits.js";
import { Unspellable } from "../../source/mapped-text.js";
import { isBlank } from "../../source/text.js";
import type { DoctestSupport } from "../language.js";
import { printedLines } from "../transcripts.js";
import { BLANK_LINE, matches } from "./compare.js";
import { docstringBlocks } from "./docstring-blocks.js";
import { type PythonExample, splitSession } from "./session.js";
import { survey } from "./survey.js";

/** An expected traceback keeps its header and stack as written; a new one gets no paths or frames. */
function linesFor({ written, errorAt }: PythonExample, { output, error }: Outcome): string[] {
  const lines = printedLines(error ?? output).map((line) => (isBlank(line) ? BLANK_LINE : line));
  if (error === undefined) return lines;
  return [
    ...(errorAt ? written.slice(0, errorAt) : ["Traceback (most recent call last):", "  ..."]),
    ...lines,
  ];
}

export const pythonDoctests: DoctestSupport<PythonExample> = {
  findBlocks: docstringBlocks,
  split: splitSession,
  survey,
  matches,
  show: (example, outcome) => linesFor(example, outcome).join("\n"),

  correct(example, outcome, { block }) {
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
  },

  driver: ({ env, confirming }) => ({
    commands: process.platform === "win32" ? ["python", "py", "python3"] : ["python3", "python"],
    args: ["-B", assetPath("languages/python/driver/main.py")],
    env: {
      // Pinned, so that the order of a set gives the same verdict in every run.
      PYTHONHASHSEED: env.PYTHONHASHSEED ?? (confirming ? "2" : "1"),
      PYTHONSAFEPATH: "",
      PYTHONUTF8: "1",
      PYTHONIOENCODING: "utf-8",
      PYTHON_COLORS: "0",
      MPLBACKEND: "Agg",
    },
    // Sessions are forks of a warm interpreter. Windows has no fork, and macOS's frameworks do not survive one.
    reusable: process.platform === "linux",
    install: "Python 3.8 or later",
  }),
};
