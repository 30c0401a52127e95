import type { Example, Outcome } from "../model/example.js";
import type { Cause } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { comparisonFor } from "./compare.js";
import type { Doctest } from "./discover.js";
import type { EarlierFailures } from "./earlier-failures.js";
import { endlessFilter, mismatchOf, raised } from "./failures.js";
import { FilterTimeout } from "./filters.js";
import { whyNoFix } from "./fixing/suspicions.js";
import type { Interruption, JobResult } from "./lane.js";
import { type Obstacle, obstacleOfError, obstacleOfInterruption, warningsIn } from "./obstacles.js";
import { isInferred, isPrelude, type PlannedStep, type Session } from "./sessions.js";
import { uncheckedAt, type Verdict } from "./verdict.js";

const FOLLOWS = "depends on an earlier example that could not run";

type Result = "passed" | "failed" | { reason: string };

const isSurprise = (example: Example | undefined, { error }: Outcome): boolean =>
  error !== undefined && !(example?.role === "test" && (example.expectsError || example.allowsError));

/** Goes through the steps of one run of a session. Only an example that its interpreter finished can pass. */
class Judge {
  readonly verdict: Verdict = {
    passed: 0,
    passing: [],
    failed: 0,
    unchecked: [],
    findings: [],
    mismatches: [],
    errors: 0,
    mayPassAlone: false,
  };
  readonly #results = new Map<Example, Result>();
  /** Why whatever fails from here on cannot be judged. */
  #doubt: string | undefined;
  /** Why the examples that are left did not run. */
  #stop: string | undefined;
  #errorLine: number | undefined;

  constructor(
    private readonly session: Session,
    private readonly earlier: EarlierFailures,
    private readonly project: Project,
  ) {}

  run({ outcomes, interruption }: JobResult): Verdict {
    const { steps, ignored } = this.session;
    this.verdict.findings.push(...warningsIn(outcomes, this.project));
    for (const [index, step] of steps.entries()) {
      const outcome = outcomes[index];
      if (this.#stop !== undefined) this.earlier.add(step);
      else if (!outcome) this.#interrupted(index, step, interruption);
      else if (step.example && ignored?.has(step.example))
        this.earlier[isSurprise(step.example, outcome) ? "add" : "passed"](step);
      else if (step.example?.role === "test") this.#test(index, step, step.example, outcome);
      else if (outcome.error !== undefined || outcome.unchecked !== undefined)
        this.#brokenCode(index, step, outcome);
      else this.earlier.passed(step);
    }
    for (const doctest of this.session.doctests) {
      for (const example of doctest.examples.filter((each) => each.role !== "code" && !ignored?.has(each))) {
        const result = this.#results.get(example) ?? { reason: this.#whyNotRun(doctest, example) };
        if (result === "passed") this.verdict.passing.push(example);
        if (typeof result === "string") this.verdict[result]++;
        else this.verdict.unchecked.push(uncheckedAt(doctest, example, result.reason));
      }
    }
    return this.verdict;
  }

  #whyNotRun({ block: { options } }: Doctest, { role, reason }: Example): string {
    if (role === "skipped") return reason ?? "is marked to be skipped";
    if (options.skip) return options.skipReason ?? "is in a block that is marked to be skipped";
    return this.session.heldBack ?? this.#stop ?? "did not run";
  }

  /** Nobody asked for this session, so that it cannot run is no fault. */
  get #isLenient(): boolean {
    return (
      isPrelude(this.session) || (this.session.guarded && this.project.config.doctest.inferred !== "error")
    );
  }

  /** A late error, as from a timer, overturns an example that had passed. */
  #settle({ example }: PlannedStep, result: Result): void {
    if (example?.role === "test" && (result === "failed" || !this.#results.has(example)))
      this.#results.set(example, result);
  }

  #test(index: number, step: PlannedStep, example: Example, outcome: Outcome): void {
    const { doctest } = step;
    const { inferred } = this.project.config.doctest;
    const comparison = comparisonFor(doctest, this.project);
    const escapes = doctest.support.escapesTool?.(example, outcome) === true;
    const isSoft = inferred !== "error" && (escapes || isInferred(doctest, example, this.project));
    try {
      const skipped = outcome.unchecked ?? doctest.support.skips?.(example, outcome, comparison);
      if (outcome.unchecked !== undefined) {
        this.#doubt ??= `follows an example that ${outcome.unchecked}`;
        this.earlier.add(step);
      }
      if (skipped)
        this.#settle(step, { reason: skipped === true ? "states no result that can be compared" : skipped });
      else if (isSoft && inferred === "off" && !isSurprise(example, outcome))
        this.#settle(step, { reason: "was not compared, since doctest.inferred is off" });
      else if (doctest.support.matches(example, outcome, comparison)) {
        this.#settle(step, "passed");
        this.earlier.passed(step);
      } else this.#failed(index, step, example, outcome, isSoft);
    } catch (error) {
      if (!(error instanceof FilterTimeout)) throw error;
      this.#settle(step, "failed");
      this.verdict.findings.push({ diagnostic: endlessFilter(step, error) });
    }
  }

  #failed(index: number, step: PlannedStep, example: Example, outcome: Outcome, isSoft: boolean): void {
    const { doctest } = step;
    const cause = outcome.error === undefined ? undefined : doctest.support.causeOf?.(outcome, example);
    const cannotRun = isSurprise(example, outcome) || cause !== undefined;
    const diagnostic = mismatchOf(step, example, outcome, this.project);
    const obstacle = this.#obstacle(step, outcome, cannotRun, cause, diagnostic);
    if (obstacle) {
      this.#meet(obstacle, step);
      return;
    }
    this.#settle(step, "failed");
    if (isSoft && (this.session.guarded || !cannotRun)) diagnostic.severity = "warning";
    diagnostic.help = whyNoFix(
      { step, example, outcome, cause, errorLine: this.#errorLine },
      this.session,
      this.project,
    );
    if (isSurprise(example, outcome) && !this.project.options.acceptErrors)
      this.#errorLine ??= diagnostic.line;
    this.verdict.findings.push({ diagnostic });
    this.verdict.mismatches.push({
      doctest,
      example,
      outcome,
      step: index,
      diagnostic,
      fixable: !diagnostic.help,
    });
  }

  /** Undefined where a failure is simply the example's own. */
  #obstacle(
    step: PlannedStep,
    outcome: Outcome,
    cannotRun: boolean,
    cause: Cause | undefined,
    diagnostic: Diagnostic,
  ): Obstacle | undefined {
    const name = cause?.kind === "unknown-name" ? cause.name : undefined;
    const reason = this.#doubt ?? (this.earlier.explain(step, name) ? FOLLOWS : undefined);
    if (!outcome.failsAlone)
      this.verdict.mayPassAlone ||= !this.#isLenient || (cause === undefined && reason === undefined);
    if (cannotRun) {
      this.verdict.errors++;
      this.earlier.add(step, name);
    }
    if (reason !== undefined) return { reason };
    if (!cannotRun) return undefined;
    const isNowhere = name !== undefined && !this.earlier.isAssignedAnywhere(name);
    return obstacleOfError(
      { step, outcome, cause, diagnostic },
      { isLenient: this.#isLenient, isNowhere },
      this.project,
    );
  }

  /** `test` is the example that counts as failed or unchecked. */
  #meet({ reason, finding, spoilsTheRest }: Obstacle, test: PlannedStep | undefined): void {
    if (finding && !isPrelude(this.session)) this.verdict.findings.push(finding);
    if (spoilsTheRest) this.#doubt ??= reason;
    const isFailure = finding?.diagnostic.severity === "error" && finding.cause === undefined;
    if (test) this.#settle(test, isFailure ? "failed" : { reason });
  }

  #firstTestFrom(index: number): PlannedStep | undefined {
    return this.session.steps.slice(index).find(({ example }) => example?.role === "test");
  }

  /** Code without an expectation may raise nothing. The next example stands for it in the counts. */
  #brokenCode(index: number, last: PlannedStep, outcome: Outcome): void {
    const at = Math.min(outcome.cause ?? index, index);
    const step = this.session.steps[at] ?? last;
    if (outcome.unchecked !== undefined) {
      this.earlier.add(step);
      this.#stop = outcome.unchecked;
      return;
    }
    const cause = step.doctest.support.causeOf?.(outcome, step.example);
    const diagnostic = raised(step, this.project.secrets.conceal(outcome), cause);
    const obstacle = this.#obstacle(step, outcome, true, cause, diagnostic) ?? {
      reason: FOLLOWS,
      finding: { diagnostic },
    };
    this.#meet(obstacle, this.#firstTestFrom(at));
    this.#stop = obstacle.reason;
  }

  #interrupted(index: number, step: PlannedStep, interruption: Interruption | undefined): void {
    this.#stop = "did not run";
    if (!interruption) return;
    const obstacle = obstacleOfInterruption(
      step,
      this.project.secrets.conceal(interruption),
      this.#isLenient,
      this.project,
    );
    this.verdict.errors++;
    if (interruption.kind === "fault") {
      // Waiting once more is too dear for an example that nobody asked to run.
      this.verdict.mayPassAlone ||= !(this.#isLenient && interruption.fault.event === "timeout");
      this.earlier.add(step);
    }
    this.#meet(obstacle, this.#firstTestFrom(index));
    this.#stop =
      interruption.kind === "fault" ? `follows an example that ${obstacle.reason}` : obstacle.reason;
  }
}

export const judge = (
  session: Session,
  result: JobResult,
  earlier: EarlierFailures,
  project: Project,
): Verdict => new Judge(session, earlier, project).run(result);
