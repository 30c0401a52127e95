// The diagnostic for each way in which a step can fail.

import type { Example, Outcome } from "../model/example.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { clip, plural } from "../text/text.js";
import type { TracedComparison } from "./compare.js";
import type { Doctest } from "./discover.js";
import type { FilterTimeout } from "./filters.js";
import { describeFault, type Interruption } from "./lane.js";
import type { PlannedStep } from "./sessions.js";

const SHOWN = 20_000;
const firstLine = (text: string): string => clip(text.trim().split("\n", 1)[0] ?? "", 200);
const notesOf = (...texts: (string | undefined)[]): { notes?: string[] } => {
  const notes = texts.flatMap((text) => (text?.trim() ? [clip(text.trimEnd(), SHOWN)] : []));
  return notes.length > 0 ? { notes } : {};
};

/** Set-up code may come from the configuration, so it is reported at the example that it was run for. */
function finding(
  { doctest: { block, examples }, example, purpose }: PlannedStep,
  what: string,
  rest: Partial<Diagnostic>,
): Diagnostic {
  const shown = example ?? (purpose === "teardown" ? examples.at(-1) : examples[0]);
  const subject = example ? "the example" : `the ${purpose} code of the example`;
  const owner = block.owner ? ` in the docstring of ${block.owner}` : "";
  return {
    rule: "doctest",
    severity: "error",
    message: `${subject}${owner} ${what}`,
    ...block.text.locate(shown?.range),
    ...rest,
  };
}

const leftOut = (count: number, fate: string): string | undefined =>
  count > 0 ? `${plural(count, "later example")} of this session ${fate}` : undefined;

/** As Python, JavaScript, Julia and GAP say it. */
const UNKNOWN_NAME = /\bnot defined\b|\bmust have (a|an assigned) value/;

/** The remedy for an unknown name, which most often stands in another block, or is taken for granted. */
export function howToDefine({ block }: Doctest, { error = "" }: Outcome): string | undefined {
  if (!UNKNOWN_NAME.test(firstLine(error))) return undefined;
  const setup = `doctest.setup.${block.language}`;
  return block.origin === "page"
    ? `Each block starts clean: give those that share variables the same name=… on their fences, or define it in ${setup}.`
    : `Import or define that name in the example, or for all examples in ${setup}.`;
}

/** For code that has no expectation, and so may raise nothing. */
export function raised(step: PlannedStep, outcome: Outcome, unchecked: number): Diagnostic {
  const { error = "", trace } = outcome;
  const help =
    (step.example && howToDefine(step.doctest, outcome)) ?? "Mend this code, or mark the block `skip`.";
  return finding(step, `raised ${firstLine(error)}`, {
    help,
    ...notesOf(trace, leftOut(unchecked, "went unchecked")),
  });
}

export function endlessFilter(step: PlannedStep, { message }: FilterTimeout): Diagnostic {
  return finding(step, "", {
    message,
    help: "The pattern backtracks without end. Remove nested repeats such as (a+)+.",
  });
}

const FAULT_HELP = {
  timeout:
    "Raise `timeout` on the block or `doctest.timeout` in the configuration, or mark the block `skip`.",
  flood: "Print less, or mark the block `skip`.",
  garbled: "Check that the example leaves the interpreter's standard output open and unchanged.",
  end: "An example must return to its prompt. Remove the exit, or mark the block `skip`.",
};

export function interrupted(step: PlannedStep, interruption: Interruption, notRun: number): Diagnostic {
  const notes = notesOf(interruption.detail, leftOut(notRun, "did not run"));
  if (interruption.kind === "fault")
    return finding(step, describeFault(interruption.fault), {
      help: FAULT_HELP[interruption.fault.event],
      ...notes,
    });
  if (interruption.kind === "interpreter") {
    return finding(step, "", {
      rule: "interpreter",
      message: interruption.message,
      help: interruption.help,
      ...notesOf(interruption.detail),
    });
  }
  const message = `the examples of this file cannot run: ${firstLine(interruption.message)}`;
  const help =
    "Install what the file imports, name the right interpreter under `doctest.commands`, or add the file to `exclude`.";
  return finding(step, "", { message, help, ...notesOf(interruption.detail) });
}

/** Undefined if the example passes. */
export function mismatchOf(
  step: PlannedStep,
  example: Example,
  outcome: Outcome,
  comparison: TracedComparison,
): Diagnostic | undefined {
  const { support } = step.doctest;
  if (support.matches(example, outcome, comparison)) return undefined;
  const { latest } = comparison;
  const filtered = latest?.trace.length
    ? [
        latest.trace.join("\n"),
        `expected, after filters:\n${latest.expected}`,
        `actual, after filters:\n${latest.actual}`,
      ]
    : [];
  const texts = {
    expected: clip(example.expected, SHOWN),
    actual: clip(support.show(example, outcome, comparison), SHOWN),
  };
  const surprise = outcome.error !== undefined && !example.expectsError;
  const what = surprise
    ? `raised ${firstLine(outcome.error ?? "")}`
    : "gives another output than the text shows";
  return finding(step, what, { ...texts, ...notesOf(surprise ? outcome.trace : undefined, ...filtered) });
}
