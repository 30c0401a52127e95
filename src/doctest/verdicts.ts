import type { Example, Outcome } from "../model/example.js";
import type { Project } from "../project/project.js";
import type { Diagnostic, DoctestCounts } from "../text/diagnostics/diagnostic.js";
import { comparisonFor } from "./compare.js";
import type { Doctest } from "./discover.js";
import { endlessFilter, howToDefine, interrupted, mismatchOf, raised } from "./failures.js";
import { FilterTimeout } from "./filters.js";
import type { JobResult } from "./lane.js";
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

/** Goes through the steps of one run of a session. */
class Judge {
  readonly results = new Map<PlannedStep, "passed" | "failed">();
  readonly diagnostics: Diagnostic[] = [];
  readonly fixable: Mismatch[] = [];
  #errorLine: number | undefined;

  constructor(
    private readonly session: Session,
    private readonly project: Project,
  ) {}

  test(step: PlannedStep, index: number, example: Example, outcome: Outcome): void {
    const { doctest } = step;
    const comparison = comparisonFor(doctest, this.project);
    try {
      if (doctest.support.skips?.(example, outcome, comparison)) return;
      const diagnostic = mismatchOf(step, example, outcome, comparison);
      this.results.set(step, diagnostic ? "failed" : "passed");
      if (!diagnostic) return;
      this.diagnostics.push(diagnostic);
      diagnostic.help = this.#whyNoFix(doctest, example, outcome, diagnostic.line);
      if (diagnostic.help === undefined)
        this.fixable.push({ doctest, example, outcome, step: index, diagnostic });
    } catch (error) {
      if (!(error instanceof FilterTimeout)) throw error;
      this.results.set(step, "failed");
      this.diagnostics.push(endlessFilter(step, error));
    }
  }

  /** The first assertion from step `index` on counts as the one that failed; `describe` gets the number after it. */
  stop(index: number, describe: (later: number) => Diagnostic): void {
    const tests = this.session.steps.slice(index).filter(({ example }) => example?.role === "test");
    if (tests[0]) this.results.set(tests[0], "failed");
    this.diagnostics.push(describe(tests.slice(1).filter((step) => !this.results.has(step)).length));
  }

  /** A fix must not enshrine a bug. */
  #whyNoFix(doctest: Doctest, example: Example, outcome: Outcome, line: number): string | undefined {
    const { use } = this.session;
    if (outcome.error !== undefined && !example.expectsError && !this.project.options.acceptErrors) {
      this.#errorLine ??= line;
      const remedy =
        howToDefine(doctest, outcome) ?? "If the error is meant, run `docmend fix --accept-errors`.";
      return `No fix is offered for an error where a value was expected. ${remedy}`;
    }
    if (use?.repeat)
      return `This text also documents ${use.owner} in ${use.file}, where it gives this output. Make the two agree, or give each its own text.`;
    if (this.#errorLine === undefined) return undefined;
    return `No fix is offered, because this may follow from the error at line ${this.#errorLine}. Mend that first.`;
  }
}

/** Counts and explains one session's run. Only an example that its interpreter finished can pass. */
export function judge(session: Session, { outcomes, interruption }: JobResult, project: Project): Verdict {
  const run = new Judge(session, project);
  for (const [index, step] of session.steps.entries()) {
    const outcome = outcomes[index];
    if (!outcome) {
      if (interruption?.kind === "interpreter") run.diagnostics.push(interrupted(step, interruption, 0));
      else if (interruption) run.stop(index, (later) => interrupted(step, interruption, later));
      break;
    }
    if (step.example?.role === "test") run.test(step, index, step.example, outcome);
    else if (outcome.error !== undefined) {
      const cause = Math.min(outcome.cause ?? index, index);
      run.stop(cause, (later) => raised(session.steps[cause] ?? step, outcome, later));
      break;
    }
  }
  const total = session.doctests
    .flatMap(({ examples }) => examples)
    .filter(({ role }) => role !== "code").length;
  const failed = [...run.results.values()].filter((result) => result === "failed").length;
  const counts = { passed: run.results.size - failed, failed, skipped: total - run.results.size };
  return { counts, diagnostics: run.diagnostics, fixable: run.fixable };
}
