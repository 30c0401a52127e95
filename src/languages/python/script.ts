// A block that is one piece of code, with or without the output that it must print.
import type { Outcome } from "../../model/example.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import { expandTabs, isBlank, type TextEdit } from "../../text/text.js";
import { printedLines, refuseUnprintable, withoutBlankEnd } from "../transcripts.js";
import type { PythonBlock } from "./blocks.js";
import { expecting, type PythonExample } from "./example.js";

export function scriptOf(block: PythonBlock, flags: readonly string[]): PythonExample {
  const { script, runBy, options } = block;
  const { text } = block.text;
  const future = script?.future?.length ? `from __future__ import ${script.future.join(", ")}\n` : "";
  // Plain code that nobody asked for runs only once an example needs one of its names.
  const waits = script?.outputAt === undefined && runBy === undefined && options.name === undefined;
  const outputAt = script?.outputAt;
  const written = withoutBlankEnd(script?.hasOutput ? text.slice(outputAt).split("\n") : []);
  const start = (outputAt ?? 1) - 1;
  const region = { start, end: start + written.reduce((sum, line) => sum + line.length + 1, 0) };
  const expectation = expecting(written.map((line) => expandTabs(line, 8)));
  return {
    ...expectation,
    form: "script",
    role: outputAt === undefined ? "code" : flags.includes("SKIP") ? "skipped" : "test",
    input: `${future}${text.slice(0, outputAt)}\n`,
    data: {
      ...expectation.data,
      script: true,
      ...(script?.clearsNames ? { clear: true } : waits && { waits }),
    },
    range: { start: 0, end: written.length > 0 ? region.end : text.length },
    flags: new Set([...flags, "DONT_ACCEPT_BLANKLINE"]),
    indent: "",
    region,
    written,
  };
}

export function scriptLines({ written, errorAt }: PythonExample, { output, error }: Outcome): string[] {
  if (error === undefined) return printedLines(output);
  const header = errorAt ? written.slice(0, errorAt) : ["Traceback (most recent call last):", "  ..."];
  return [...header, ...printedLines(error)];
}

export function correctScript(example: PythonExample, outcome: Outcome, block: PythonBlock): TextEdit[] {
  const lines = scriptLines(example, outcome);
  if (example.written.length === 0) throw new Unspellable("the code has no block of output to write it in");
  if (lines.length === 0) throw new Unspellable("the code prints nothing, so its block of output should go");
  if (isBlank(lines[0] ?? "") || isBlank(lines.at(-1) ?? ""))
    throw new Unspellable("a block of output cannot start or end with a blank line");
  refuseUnprintable(lines);
  const { text } = block.text;
  const edits = replaceLines(text, example.region, lines);
  // The line break before the output is not in the file, so an edit there must leave it in place.
  const { start, end } = example.region;
  if (edits[0]?.start !== start) return edits;
  const [first, ...rest] = edits;
  if (first.end > start && first.text !== "")
    return [{ start: start + 1, end: first.end, text: first.text.slice(1) }, ...rest];
  return [{ start: start + 1, end, text: lines.join("\n") }];
}
