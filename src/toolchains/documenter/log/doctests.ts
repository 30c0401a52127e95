// What Documenter's log says of the doctests that it ran.
import type { Outcome } from "../../../model/example.js";
import type { DoctestLog, LoggedDoctest } from "../../../model/generator.js";
import { type LogRecord, placeNamedIn, quotedBlock, recordsOf } from "./records.js";

const BEGAN = /^\[ Info: Doctest: running doctests/m;
const ENDED = /^\[ Info: (Skipped )?ExpandTemplates|`?makedocs`? encountered (a|\d+) doctest error/m;
const FAILURE = /^doctest failure in /;
const REFUSAL =
  /^(invalid doctest block|Unable to (to )?evaluate doctest|invalid syntax for .*|Unable to parse .*) in /;
/** The log does not say which block's set-up this is. */
const UNPLACED = /^could not evaluate expression from doctest/;
const CHANCE = /\b(\w*rand\w*|shuffle!?|sample|uuid[147]|objectid|pointer|tempname|mktemp\w*|getpid|ENV)\b/;
const CLOCK = /\b(now|today|time|time_ns)\(|@(b?time[dv]?|elapsed|allocated)\b/;

export const isDoctestFailure = ({ text }: LogRecord): boolean => FAILURE.test(text);

/** What was printed, then the error, then its frames, as the driver would report them. */
function outcomeOf(evaluated: string, code: string): Outcome {
  const consulted: Outcome["consulted"] = [];
  if (CHANCE.test(code)) consulted.push("chance");
  if (CLOCK.test(code)) consulted.push("clock");
  const start = evaluated.search(/^ERROR: |ERROR: (?=[\s\S]*^Stacktrace:)/m);
  if (start < 0) return { output: evaluated, consulted };
  const [error = "", ...frames] = evaluated.slice(start + "ERROR: ".length).split(/\n+Stacktrace:\n/);
  return { output: evaluated.slice(0, start), error, trace: frames.join("\n"), consulted };
}

function exampleOf(text: string, code: string): LoggedDoctest["example"] {
  const [input, evaluated, expected, end] = [
    text.indexOf("\n\nSubexpression:\n"),
    text.indexOf("\n\nEvaluated output:\n"),
    text.lastIndexOf("\n\nExpected output:"),
    text.lastIndexOf("\n  diff ="),
  ];
  if (input < 0 || evaluated < input || expected < evaluated) return undefined;
  /** A section without its title and the blank line below that. */
  const between = (from: number, to: number): string =>
    text.slice(from, to).split("\n").slice(4).join("\n").trimEnd();
  return {
    input: between(input, evaluated),
    expected: between(expected, end > expected ? end : text.length),
    outcome: outcomeOf(between(evaluated, expected), code),
  };
}

/** `pathOf` turns the log's name of a file into its path from the project's folder. */
export function readDoctests(log: string, pathOf: (name: string) => string): DoctestLog | undefined {
  const { records } = recordsOf(log);
  const failures = records.flatMap((record): LoggedDoctest[] => {
    const { text } = record;
    if (!isDoctestFailure(record) && !REFUSAL.test(text)) return [];
    const [place, block] = [placeNamedIn(text), quotedBlock(text)];
    if (!place || !block?.info.startsWith("jldoctest")) return [];
    const example = isDoctestFailure(record) ? exampleOf(text, block.code) : undefined;
    return [{ ...place, file: pathOf(place.file), block: block.code, example }];
  });
  if (failures.length === 0 && !BEGAN.test(log)) return undefined;
  return { failures, isComplete: ENDED.test(log) && !records.some(({ text }) => UNPLACED.test(text)) };
}
