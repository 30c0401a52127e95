// A fix must hold at the next run, on another day and another machine.
import { groupBy } from "../../base/collections.js";
import type { Outcome } from "../../model/example.js";
import type { Project } from "../../project/project.js";
import { Unspellable } from "../../text/mapped-text.js";
import type { SourceFile } from "../../text/source-file.js";
import { clip } from "../../text/text.js";
import type { Attempt } from "../attempts.js";
import { driverOf } from "../batches.js";
import { comparisonFor } from "../compare.js";
import { subjectOf } from "../failures.js";
import { FilterTimeout } from "../filters.js";
import { candidatesFor, mayHoldVersion, versionOf } from "../interpreters.js";
import type { Pool } from "../pool.js";
import type { Session } from "../sessions.js";
import { type Mismatch, uncheckedAt } from "../verdict.js";
import { allCircumstances, type Circumstance, CLOCK, ENVIRONMENT } from "./circumstances.js";
import { holds, type LocalMark, localMarks, pathsIn, timestampsIn } from "./local-marks.js";
import { Reruns, type Stability } from "./reruns.js";
import { noFix } from "./suspicions.js";
import { adviceFor, differsOnlyWhereTheyVary, isOfAnotherForm } from "./varying-parts.js";

function refuse(mismatch: Mismatch, reason: string, remedy: string): void {
  mismatch.fixable = false;
  mismatch.diagnostic.help = noFix(reason, remedy);
}

/** Such an output may be a secret in a form that no search would find. */
function withhold({ diagnostic, doctest, example }: Mismatch): void {
  const subject = subjectOf({ doctest, example, purpose: "example" });
  diagnostic.message = `${subject} gave an output that depends on an environment variable, and is not what the docs say`;
  diagnostic.actual = "<not shown, since it may hold a secret>";
  diagnostic.notes = undefined;
}

/** Keeps the fixes whose output belongs to the code, and says of each other one what its output changes with. */
export class Confirmer {
  #circumstances: Circumstance[] | undefined;
  // Kept, because a module can hold thousands of failing sessions.
  readonly #usesRandom = new Map<SourceFile, boolean>();
  readonly #versions = new Map<string, string | undefined>();

  constructor(
    private readonly project: Project,
    private readonly pool: Pool,
  ) {}

  /** Changes the verdicts in place. */
  async confirm(attempts: readonly Attempt[]): Promise<void> {
    const failing = attempts.filter(({ verdict }) => verdict.mismatches.length > 0);
    await Promise.all(
      Array.from(groupBy(failing, ({ run }) => run).values(), (own) => this.#confirmRun(own)),
    );
  }

  async #confirmRun(attempts: [Attempt, ...Attempt[]]): Promise<void> {
    const { project, pool } = this;
    const [{ run, session }] = attempts;
    if (!run) return;
    const { file } = session.doctests[0].block.text;
    if (!this.#usesRandom.has(file)) this.#usesRandom.set(file, /\brandom\b|\brand\(/i.test(file.text));
    this.#circumstances ??= allCircumstances(project.root, project.pool.env, () => pool.scratch());
    const steps =
      Math.max(...attempts.map(({ offset, verdict }) => offset + (verdict.mismatches.at(-1)?.step ?? 0))) + 1;
    const usesRandom = run.job.origin === "code" && this.#usesRandom.get(file) === true;
    const reruns = new Reruns(run, { steps, usesRandom }, this.#circumstances, project, pool);
    for (const attempt of attempts) {
      for (const mismatch of attempt.verdict.mismatches) {
        try {
          await this.#confirmOne(mismatch, attempt, reruns);
        } catch (error) {
          if (!(error instanceof FilterTimeout)) throw error;
          refuse(mismatch, error.message, "Simplify the pattern.");
        }
      }
    }
  }

  async #confirmOne(mismatch: Mismatch, attempt: Attempt, reruns: Reruns): Promise<void> {
    const step = attempt.offset + mismatch.step;
    const isSame = (other: Outcome): boolean => this.#leadToOneText(mismatch, other);
    if (!mismatch.fixable) {
      if (await reruns.movesWithSecrets(step, isSame)) withhold(mismatch);
      return;
    }
    let stability = await reruns.stabilityOf(step, isSame);
    if (stability.kind === "stable")
      stability = await reruns.stabilityUnderSwitches(step, isSame, {
        source: mismatch.doctest.block.text.file.text,
        written: this.#written(mismatch, mismatch.outcome),
      });
    if (stability.kind === "varies") this.#varies(mismatch, attempt, stability);
    else if (stability.kind === "stable") this.#searchForMarks(mismatch, attempt);
    else
      refuse(
        mismatch,
        "a second run did not get as far as this example",
        "Make the examples above it repeatable.",
      );
  }

  #shown({ doctest, example }: Mismatch, outcome: Outcome): string {
    return doctest.support.show(example, outcome, comparisonFor(doctest, this.project));
  }

  /** The text that a fix would add. Where the author has a wildcard, that is less than the output. */
  #written(mismatch: Mismatch, outcome: Outcome): string {
    const { doctest, example } = mismatch;
    try {
      const edits = doctest.support.correct(example, outcome, comparisonFor(doctest, this.project));
      return edits.length > 0 ? edits.map(({ text }) => text).join("\n") : this.#shown(mismatch, outcome);
    } catch (error) {
      if (error instanceof Unspellable) return this.#shown(mismatch, outcome);
      throw error;
    }
  }

  #leadToOneText(mismatch: Mismatch, other: Outcome): boolean {
    const { doctest, outcome } = mismatch;
    const [first, second] = comparisonFor(doctest, this.project).filter(
      this.#shown(mismatch, outcome),
      this.#shown(mismatch, other),
    );
    return first === second || this.#written(mismatch, outcome) === this.#written(mismatch, other);
  }

  #varies(
    mismatch: Mismatch,
    { verdict }: Attempt,
    { others, movedWith }: Stability & { kind: "varies" },
  ): void {
    const { doctest, example, outcome, diagnostic } = mismatch;
    const outputs = [outcome, ...others].map((each) => this.#shown(mismatch, each));
    const varies = movedWith === undefined ? "differs from run to run" : `changes with ${movedWith}`;
    const advice = isOfAnotherForm(example.expected, outputs)
      ? "It also has another form than the docs show, so mend the code or the example."
      : adviceFor(doctest, outputs);
    refuse(mismatch, `the output ${varies}`, advice);
    if (movedWith === ENVIRONMENT) withhold(mismatch);
    else if (outputs[1] !== undefined && this.project.secrets.names.length === 0)
      diagnostic.notes = [...(diagnostic.notes ?? []), `a second run gave:\n${clip(outputs[1], 2000)}`];

    // The project's own tool fails here, so the finding stays.
    if (doctest.block.runBy !== undefined || movedWith === ENVIRONMENT) return;
    const values = [outcome, ...others].flatMap((each, at) =>
      each.error === outcome.error ? (outputs[at] ?? []) : [],
    );
    const passesThere = others.some((other) =>
      doctest.support.matches(example, other, comparisonFor(doctest, this.project)),
    );
    // On the day that the text was written, "over 12 years" may have been "6 months".
    const isOfItsDay =
      movedWith === CLOCK && outcome.consulted !== undefined && !/[[{]/.test(example.expected);
    const isDraw = values.length > 1 && (isOfItsDay || differsOnlyWhereTheyVary(example.expected, values));
    if (!passesThere && !isDraw) return;
    verdict.failed--;
    verdict.findings = verdict.findings.filter((finding) => finding.diagnostic !== diagnostic);
    verdict.unchecked.push(uncheckedAt(doctest, example, `has an output that ${varies}`));
  }

  #versionMarks(session: Session): LocalMark[] {
    const { project } = this;
    const { language } = session.doctests[0].block;
    if (!this.#versions.has(language)) {
      const candidates = candidatesFor(language, driverOf(session, project), project.config);
      this.#versions.set(language, versionOf(candidates, project.pool));
    }
    const text = this.#versions.get(language);
    return text === undefined ? [] : [{ what: "the version of the interpreter", text }];
  }

  #searchForMarks(mismatch: Mismatch, { session }: Attempt): void {
    const { project } = this;
    const { doctest, outcome } = mismatch;
    const written = this.#written(mismatch, outcome);
    const { text } = doctest.block;
    // A path that the example builds from parts of its own is no accident.
    const isSpelledOut = (path: string): boolean =>
      text.file.text.includes(path) || path.split(/[\\/]/).every((part) => text.text.includes(part));
    const found = [
      ...pathsIn(written).filter((mark) => !isSpelledOut(mark.text)),
      ...timestampsIn(written),
      ...(mayHoldVersion(written) ? this.#versionMarks(session) : []),
      ...localMarks(project.root, project.pool.env, driverOf(session, project).shiftsClock === true),
    ].find((mark) => holds(written, mark) && !holds(text.text, mark));
    if (found) refuse(mismatch, `the output holds ${found.what}`, adviceFor(doctest, [written]));
  }
}
