import type { Diagnostic, DoctestCounts } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import { plural } from "../source/text.js";
import { comparisonFor } from "./compare.js";
import type { Doctest } from "./discover.js";
import { FilterTimeout } from "./filters.js";
import type { Example, Outcome } from "./model.js";
import { describeFault, type Interruption, type JobResult } from "./pool.js";
import type { PlannedStep, Session } from "./sessions.js";

/** An example that finished with another output than its text shows. */
export interface Mismatch {
  doctest: Doctest;
  example: Example;
  outcome: Outcome;
  /** Its index among the session's steps. */
  step: number;
  diagnostic: Diagnostic;
}

export interface Verdict {
  counts: DoctestCounts;
  diagnostics: Diagnostic[];
  /** Those mismatches whose new output may be written. */
  fixable: Mismatch[];
}

const SHOWN = 20_000;
const clip = (text: string): string => (text.length > SHOWN ? `${text.slice(0, SHOWN)}\n… (cut)` : text);
const firstLine = (text: string): string => (text.trim().split("\n", 1)[0] ?? "").slice(0, 200);
const notesOf = (...texts: (string | undefined)[]): { notes?: string[] } => {
  const notes = texts.flatMap((text) => (text?.trim() ? [clip(text.trimEnd())] : []));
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

const FAULT_HELP = {
  timeout:
    "Raise `timeout` on the block or `doctest.timeout` in the configuration, or mark the block `skip`.",
  flood: "Print less, or mark the block `skip`.",
  garbled: "Check that the example leaves the interpreter's standard output open and unchanged.",
  end: "An example must return to its prompt. Remove the exit, or mark the block `skip`.",
};

function interrupted(step: PlannedStep, interruption: Interruption, notRun: number): Diagnostic {
  const rest = notRun > 0 ? `${plural(notRun, "later example")} of this session did not run` : undefined;
  const notes = notesOf(interruption.detail, rest);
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

function mismatchOf(
  step: PlannedStep,
  example: Example,
  outcome: Outcome,
  project: Project,
): Diagnostic | undefined {
  const { support } = step.doctest;
  const comparison = comparisonFor(step.doctest, project);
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
    expected: clip(example.expected),
    actual: clip(support.show(example, outcome, comparison)),
  };
  const surprise = outcome.error !== undefined && !example.expectsError;
  const what = surprise
    ? `raised ${firstLine(outcome.error ?? "")}`
    : "gives another output than the text shows";
  return finding(step, what, { ...texts, ...notesOf(surprise ? outcome.trace : undefined, ...filtered) });
}

/** Counts and explains one session's run. Only an example that its interpreter finished can pass. */
export function judge(session: Session, { outcomes, interruption }: JobResult, project: Project): Verdict {
  const total = session.doctests
    .flatMap(({ examples }) => examples)
    .filter(({ role }) => role !== "code").length;
  const verdict: Verdict = { counts: { passed: 0, failed: 0, skipped: 0 }, diagnostics: [], fixable: [] };
  const { counts, diagnostics } = verdict;
  const testsFrom = (index: number): number =>
    session.steps.slice(index).filter((step) => step.example?.role === "test").length;
  // When code without an expectation stops a session, the next assertion is the one that failed.
  const stop = (index: number, describe: (notRun: number) => Diagnostic): void => {
    const left = testsFrom(index);
    if (left > 0) counts.failed++;
    diagnostics.push(describe(left - 1));
  };
  let errorLine: number | undefined;

  for (const [index, step] of session.steps.entries()) {
    const outcome = outcomes[index];
    if (!outcome) {
      if (interruption?.kind === "interpreter") diagnostics.push(interrupted(step, interruption, 0));
      else if (interruption) stop(index, (notRun) => interrupted(step, interruption, notRun));
      break;
    }
    const { example } = step;
    if (example?.role !== "test") {
      const { error, trace } = outcome;
      if (error === undefined) continue;
      const help = "Mend this code, or mark the block `skip`.";
      stop(index, (notRun) =>
        finding(step, `raised ${firstLine(error)}`, {
          help,
          ...notesOf(
            trace,
            notRun > 0 ? `${plural(notRun, "later example")} of this session went unchecked` : undefined,
          ),
        }),
      );
      break;
    }
    try {
      const diagnostic = mismatchOf(step, example, outcome, project);
      counts[diagnostic ? "failed" : "passed"]++;
      if (!diagnostic) continue;
      diagnostics.push(diagnostic);
      if (outcome.error !== undefined && !example.expectsError && !project.options.acceptErrors) {
        errorLine ??= diagnostic.line;
        diagnostic.help =
          "No fix is offered for an error where a value was expected. If the error is meant, run `docmend fix --accept-errors`.";
      } else if (session.use?.repeat) {
        diagnostic.help = `This text also documents ${session.use.owner} in ${session.use.file}, where it gives this output. Make the two agree, or give each its own text.`;
      } else if (errorLine !== undefined) {
        diagnostic.help = `No fix is offered, because this may follow from the error at line ${errorLine}. Mend that first.`;
      } else verdict.fixable.push({ doctest: step.doctest, example, outcome, step: index, diagnostic });
    } catch (error) {
      if (!(error instanceof FilterTimeout)) throw error;
      counts.failed++;
      diagnostics.push(
        finding(step, "", {
          message: error.message,
          help: "The pattern backtracks without end. Remove nested repeats such as (a+)+.",
        }),
      );
    }
  }
  counts.skipped = total - counts.passed - counts.failed;
  return verdict;
}
