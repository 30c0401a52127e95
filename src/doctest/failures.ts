// The diagnostic for each way in which a step can fail.
import type { Example, Outcome } from "../model/example.js";
import type { Cause } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { clip } from "../text/text.js";
import { comparisonFor } from "./compare.js";
import { contrast, isShort } from "./contrast.js";
import type { Doctest } from "./discover.js";
import type { FilterTimeout } from "./filters.js";
import { describeFault, type Interruption } from "./lane.js";
import type { PlannedStep } from "./sessions.js";

const SHOWN = 20_000;

export const firstLine = (text: string): string => clip(text.trim().split("\n", 1)[0] ?? "", 200);

const notesOf = (...texts: (string | undefined)[]): { notes?: string[] } => {
  const notes = texts.flatMap((text) => (text?.trim() ? [clip(text.trimEnd(), SHOWN)] : []));
  return notes.length > 0 ? { notes } : {};
};

/** The code itself where it is short, and else where it stands. */
export function subjectOf(
  { doctest: { block }, example, purpose }: Omit<PlannedStep, "code">,
  code = example?.input,
): string {
  const written = code?.trim().replace(/;$/, "");
  if (written && isShort(written)) return written;
  const subject = example ? "the example" : `the ${purpose} code of the example`;
  return block.owner ? `${subject} in the docstring of ${block.owner}` : subject;
}

/** Set-up code may come from the configuration, so it is reported at the example that it was run for. */
function finding(
  { doctest: { block, examples }, example, purpose }: PlannedStep,
  message: string,
  rest: Partial<Diagnostic>,
): Diagnostic {
  const shown = example ?? (purpose === "teardown" ? examples.at(-1) : examples[0]);
  return {
    rule: "doctest",
    severity: "error",
    message,
    ...block.text.locate(shown?.range),
    ...(example && { example: clip(example.input.trimEnd(), SHOWN) }),
    ...rest,
  };
}

/** What to do about a name that is not there. */
export function helpForName({ block }: Doctest, cause: Cause | undefined): string | undefined {
  if (cause?.kind === "lost-name")
    return `The package has no ${cause.name}. Use the name that it has now, or restore the old one.`;
  if (cause?.kind !== "unknown-name") return undefined;
  const where = block.origin === "page" ? "earlier on the page" : "in the example";
  return `Correct the name ${cause.name}, or define it ${where} or in doctest.setup.${block.language}.`;
}

/** For code that has no expectation, and so may raise nothing. */
export function raised(step: PlannedStep, outcome: Outcome, cause: Cause | undefined): Diagnostic {
  const { error = "", trace } = outcome;
  const { block, support } = step.doctest;
  const range = step.example && support.placeOf?.(step.example, outcome);
  const place = range && block.text.locate(range);
  const help =
    (step.example && helpForName(step.doctest, cause)) ?? "Mend this code, or mark the block `skip`.";
  return finding(step, `${subjectOf(step)} raised ${firstLine(error)}`, {
    help,
    ...place,
    ...notesOf(trace),
  });
}

export const endlessFilter = (step: PlannedStep, { message }: FilterTimeout): Diagnostic =>
  finding(step, message, {
    help: "The pattern backtracks without end. Remove nested repeats such as (a+)+.",
  });

const FAULT_HELP = {
  timeout:
    "Raise `timeout` on the block or `doctest.timeout` in the configuration, or mark the block `skip`.",
  flood: "Print less, or mark the block `skip`.",
  garbled: "Check that the example leaves the interpreter's standard output open and unchanged.",
  end: "An example must return to its prompt. Remove the exit, or mark the block `skip`.",
};

export function interrupted(step: PlannedStep, interruption: Interruption): Diagnostic {
  const notes = notesOf(interruption.detail);
  if (interruption.kind === "fault") {
    const { fault } = interruption;
    return finding(step, `${subjectOf(step)} ${describeFault(fault)}`, {
      help: FAULT_HELP[fault.event],
      ...notes,
    });
  }
  if (interruption.kind === "interpreter")
    return finding(step, interruption.message, {
      rule: "interpreter",
      help: interruption.help,
      example: undefined,
      ...notes,
    });
  const help =
    "Install what the file imports, name the right interpreter under `doctest.commands`, or add the file to `doctest.exclude`.";
  return finding(step, `the examples of this file cannot run: ${firstLine(interruption.message)}`, {
    help,
    ...notes,
  });
}

const lastLine = (text: string): string => text.trimEnd().split("\n").at(-1) ?? "";

function headline(step: PlannedStep, example: Example, outcome: Outcome, actual: string): string {
  const { subject: code, verb = "gave" } = step.doctest.support.describe?.(example, outcome) ?? {};
  const subject = subjectOf(step, code);
  const { expected, expectsError, allowsError } = example;
  if (outcome.error === undefined || allowsError) {
    if (!expectsError) return `${subject} ${contrast(verb, expected, actual)}`;
    return `${subject} ${actual && isShort(actual) ? `${verb} ${actual}` : "raised no error"}, but the docs show an error`;
  }
  const said = expectsError ? lastLine(expected) : expected;
  const error = firstLine(outcome.error);
  const isTelling = said !== "" && isShort(said) && said !== error;
  return `${subject} raised ${error}${isTelling ? `, but the docs say ${said}` : ""}`;
}

/** For an example that does not match. It shows no secret of the environment. */
export function mismatchOf(
  step: PlannedStep,
  example: Example,
  given: Outcome,
  project: Project,
): Diagnostic {
  const { support } = step.doctest;
  const outcome = project.secrets.conceal(given);
  const comparison = comparisonFor(step.doctest, project);
  support.matches(example, outcome, comparison);
  const { latest } = comparison;
  const filtered = latest?.trace.length
    ? [
        latest.trace.join("\n"),
        `expected, after filters:\n${latest.expected}`,
        `actual, after filters:\n${latest.actual}`,
      ]
    : [];
  const actual = support.show(example, outcome, comparison);
  return finding(step, headline(step, example, outcome, actual), {
    expected: clip(example.expected, SHOWN),
    actual: clip(actual, SHOWN),
    ...notesOf(example.expectsError ? undefined : outcome.trace, ...filtered),
  });
}
