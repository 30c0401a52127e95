import { leastChange } from "../../../doctest/fixing/least-change.js";
import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import type { JuliaExample } from "./session.js";

const CUT = "[...]";
// Frames differ between versions of Julia and between machines, so they are neither compared nor written.
const STACK = /^(Stacktrace:| in .* at .*:\d+$)/;
// A MethodError goes on with paths and line numbers.
const CANDIDATES = /^(Closest candidates are:|Stacktrace:)/;

/** What the REPL would show: the output, then the error. White space at the ends of lines does not count. */
function linesOfOutcome({ isScript }: JuliaExample, { output, error }: Outcome): string[] {
  const text = (error === undefined ? output : `${output}ERROR: ${error}`).trimEnd();
  const lines = text === "" ? [] : text.split("\n").map((line) => line.trimEnd());
  return isScript
    ? lines.slice(
        Math.max(
          lines.findIndex((line) => line !== ""),
          0,
        ),
      )
    : lines;
}

/** An expected error, up to its `[...]` or stack trace, and the rest. */
function splitError(expected: string): { head: string[]; tail: string[] } {
  const lines = expected.split("\n");
  const end = lines.findIndex((line, at) => at > 0 && (line.startsWith(CUT) || STACK.test(line)));
  return end < 0 ? { head: lines, tail: [] } : { head: lines.slice(0, end), tail: lines.slice(end) };
}

/** A value must match whole. After an error, what came need only start with the expected text. */
export function matches(example: JuliaExample, outcome: Outcome, { filter }: Comparison): boolean {
  const actual = linesOfOutcome(example, outcome).join("\n");
  if (outcome.error === undefined) {
    const [wanted, got] = filter(example.expected, actual);
    return wanted === got;
  }
  const { head, tail } = splitError(example.expected);
  const isCut = tail[0]?.startsWith(CUT) === true;
  if (example.expected === "") return false;
  const [wanted, got] = filter(head.join("\n").trimEnd(), actual);
  // Above a stack trace stands the whole message; only an error inside it can have a trace of its own.
  return tail.length > 0 && !isCut ? got === wanted || got.startsWith(`${wanted}\n`) : got.startsWith(wanted);
}

/** The lines that the text should hold. An expected error keeps its stack trace, or its length and `[...]`. */
export function linesFor(example: JuliaExample, outcome: Outcome): string[] {
  const lines = linesOfOutcome(example, outcome);
  if (outcome.error === undefined) return lines;
  const { head, tail } = splitError(example.expectsError ? example.expected : "");
  const first = lines.findIndex((line) => line.includes("ERROR: "));
  const candidates = lines.findIndex((line, at) => at > first && CANDIDATES.test(line));
  const whole = candidates < 0 ? lines : lines.slice(0, candidates).join("\n").trimEnd().split("\n");
  if (tail[0]?.startsWith(CUT)) return [...whole.slice(0, Math.max(head.length, first + 1)), ...tail];
  if (candidates >= 0) return [...whole, CUT];
  return tail.length > 0 && head.at(-1) === "" ? [...whole, "", ...tail] : [...whole, ...tail];
}

/** `linesFor`, with those parts of the author's text that a filter lets stand. */
export function linesToWrite(example: JuliaExample, outcome: Outcome, comparison: Comparison): string[] {
  const lines = linesFor(example, outcome);
  if (outcome.error !== undefined || lines.length === 0) return lines;
  const passes = (expected: string): boolean =>
    !/[ \t]$/m.test(expected) && matches({ ...example, expected }, outcome, comparison);
  return leastChange(example.expected, lines.join("\n"), { passes }).split("\n");
}
