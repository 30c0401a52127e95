// Runs a batch in one interpreter, and what fails there again from a clean start.
import type { Project } from "../project/project.js";
import { type Batch, driverOf, jobOf } from "./batches.js";
import type { EarlierFailures } from "./earlier-failures.js";
import { judge } from "./judge.js";
import type { Job, JobResult } from "./lane.js";
import type { Pool } from "./pool.js";
import { isPrelude, type Session } from "./sessions.js";
import type { Verdict } from "./verdict.js";

/** A job that ran. It can be run again to confirm a fix. */
export interface Run extends JobResult {
  job: Job;
  seconds: number;
}

/** One run of a session, and what came of it. */
export interface Attempt {
  session: Session;
  verdict: Verdict;
  /** Undefined if nothing was run. */
  run?: Run;
  /** The index of the session's first step in the job. */
  offset: number;
}

async function start(batch: Batch, clean: boolean, project: Project, pool: Pool): Promise<Run> {
  const job = { ...jobOf(batch, project), clean };
  return { job, ...(await pool.run(job, { urgent: clean })) };
}

/** The attempts of the sessions that the run reached. If it could not start at all, that is every one. */
function attemptsOf(batch: Batch, run: Run, earlier: EarlierFailures, project: Project): Attempt[] {
  const attempts: Attempt[] = [];
  let offset = 0;
  for (const session of batch) {
    const outcomes = run.outcomes
      .slice(offset, offset + session.steps.length)
      .map((each) =>
        each.cause === undefined ? each : { ...each, cause: Math.max(each.cause - offset, 0) },
      );
    const interruption = outcomes.length < session.steps.length ? run.interruption : undefined;
    const sharesNames = run.job.origin === "page" && !session.doctests[0].block.standsAlone;
    const known = sharesNames ? earlier : earlier.anew();
    attempts.push({
      session,
      run,
      offset,
      verdict: judge(session, { outcomes, interruption }, known, project),
    });
    if (interruption?.kind === "fault") break;
    offset += session.steps.length;
  }
  return attempts;
}

/** After a hang or an exit the rest goes on in a new interpreter, where a page first gets its earlier blocks back. */
async function runTogether(
  batch: Batch,
  known: EarlierFailures,
  project: Project,
  pool: Pool,
  { clean = false } = {},
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  const stoppers: Session[] = [];
  let replayed: Session[] = [];
  while (attempts.length < batch.length) {
    const next = [...replayed, ...batch.slice(attempts.length)] as Batch;
    let run = await start(next, clean, project, pool);
    if (
      run.interruption?.kind === "load" &&
      driverOf(next[0], project).keepsState &&
      !driverOf(next[0], project).oneProcess &&
      !run.wasFirst &&
      !run.interruption.outcome?.unchecked
    )
      run = await start(next, true, project, pool);
    const earlier = known.anew();
    for (const step of stoppers.flatMap(({ steps }) => steps)) earlier.add(step);
    const reached = attemptsOf(next, run, earlier, project);
    attempts.push(...reached.slice(replayed.length));
    stoppers.push(...reached.slice(-1).map(({ session }) => session));
    replayed =
      run.job.origin === "page" ? batch.slice(0, attempts.length).filter((it) => !stoppers.includes(it)) : [];
  }
  return attempts;
}

/** On a tie a page keeps what its reader would see, and a docstring what does not depend on the others. */
function better(together: Attempt, alone: Attempt): Attempt {
  const [a, b] = [together.verdict, alone.verdict];
  const lead = a.passed - b.passed || b.errors - a.errors || b.mismatches.length - a.mismatches.length;
  return lead > 0 || (lead === 0 && together.run?.job.origin === "page") ? together : alone;
}

const faultsOf = ({ verdict }: Attempt): string =>
  JSON.stringify([
    verdict.errors,
    verdict.findings.map(({ diagnostic }) => [diagnostic.line, diagnostic.actual]),
  ]);

/** The attempt that counts for each session. `known` has what the rest of the file defines. */
export async function attemptBatch(
  batch: Batch,
  known: EarlierFailures,
  project: Project,
  pool: Pool,
): Promise<Attempt[]> {
  const [first] = batch;
  if (first.steps.length === 0)
    return [{ session: first, offset: 0, verdict: judge(first, { outcomes: [] }, known.anew(), project) }];
  const alone = async (session: Session): Promise<Attempt[]> =>
    attemptsOf([session], await start([session], true, project, pool), known.anew(), project);
  if (project.config.doctest.isolate) return alone(first);

  const { keepsState } = driverOf(first, project);
  const attempts = (await runTogether(batch, known, project, pool)).filter(
    ({ session }) => !isPrelude(session),
  );
  let fromTheTop: Promise<Attempt[]> | undefined;
  /** A block may need the blocks above it, and yet fail for what another file left in their modules. */
  const withItsPage = async (attempt: Attempt, alone: Attempt): Promise<Attempt> => {
    const isShared =
      keepsState && attempt.run?.job.origin === "page" && attempt.offset > 0 && !attempt.run.wasFirst;
    if (
      !isShared ||
      alone.verdict.errors + alone.verdict.failed === 0 ||
      faultsOf(alone) === faultsOf(attempt)
    )
      return attempt;
    fromTheTop ??= runTogether(batch, known, project, pool, { clean: true });
    return (await fromTheTop).find(({ session }) => session === attempt.session) ?? attempt;
  };
  return Promise.all(
    attempts.map(async (attempt) => {
      const wasClean = attempt.offset === 0 && (!keepsState || attempt.run?.wasFirst);
      if (!attempt.verdict.mayPassAlone || wasClean) return attempt;
      const [again = attempt] = await alone(attempt.session);
      if (keepsState && again.verdict.passed > attempt.verdict.passed) attempt.run?.retire?.();
      return better(await withItsPage(attempt, again), again);
    }),
  );
}
