import { groupBy } from "../base/collections.js";
import { shareOf } from "../model/shard.js";
import type { Project } from "../project/project.js";
import type { Diagnostic, DoctestCounts, Findings } from "../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../text/source-file.js";
import { attachFixes } from "./corrections.js";
import type { Doctest } from "./discover.js";
import type { JobResult } from "./lane.js";
import { type Pool, withPool } from "./pool.js";
import { jobOf, type Session, sessionsOf } from "./sessions.js";
import { isRepeatable, runsToConfirm } from "./stability.js";
import { sessionsInUse } from "./survey.js";
import { judge, type Mismatch, type Verdict } from "./verdicts.js";

type Judged = Verdict & { session: Session; result: JobResult & { seconds: number } };

// Left for the end, the second run of a session this slow would keep the other cores waiting.
const SLOW_SECONDS = 1;

async function runAndJudge(session: Session, project: Project, pool: Pool): Promise<Judged> {
  const runs = project.options.doctest !== false && session.steps.length > 0;
  const result = runs ? await pool.run(jobOf(session, project)) : { outcomes: [], seconds: 0 };
  return { session, result, ...judge(session, result, project) };
}

/** Another interpreter runs a failing session again, so that addresses and hash order differ if they can. */
async function repeatable(
  { session, result, fixable }: Judged,
  project: Project,
  pool: Pool,
): Promise<Mismatch[]> {
  if (fixable.length === 0) return [];
  // Stop short of a step that hung or crashed the first time.
  const job = jobOf({ ...session, steps: session.steps.slice(0, result.outcomes.length) }, project);
  let standing = fixable;
  for (let left = runsToConfirm(session, result.seconds); left > 0 && standing.length > 0; left--) {
    const { outcomes } = await pool.run(
      { ...job, confirming: true },
      { urgent: result.seconds > SLOW_SECONDS },
    );
    standing = standing.filter((mismatch) => isRepeatable(mismatch, outcomes[mismatch.step], project));
  }
  return standing;
}

async function runSessions(
  sessions: readonly Session[],
  project: Project,
  pool: Pool,
): Promise<{ judged: Judged[]; confirmed: Mismatch[] }> {
  const counter = (stage: string, total: number) => {
    let done = 0;
    return (): void => project.options.onProgress?.({ stage, done: ++done, total });
  };
  const ran = counter("running doctests", sessions.length);
  const firstRuns = sessions.map((session) => runAndJudge(session, project, pool).finally(ran));
  const secondRuns = firstRuns.map(async (judged) => repeatable(await judged, project, pool));
  const watchSecondRuns = async (): Promise<Judged[]> => {
    const judged = await Promise.all(firstRuns);
    const failing = secondRuns.filter((_, at) => judged[at]?.fixable.length);
    const repeated = counter("confirming fixes", failing.length);
    await Promise.all(failing.map((run) => run.finally(repeated)));
    return judged;
  };
  const [judged, confirmed] = await Promise.all([watchSecondRuns(), Promise.all(secondRuns)]);
  return { judged, confirmed: confirmed.flat() };
}

/** A missing interpreter is one finding; so is a module that cannot be imported, or an example used twice. */
function withoutRepeats(judged: readonly Judged[]): Diagnostic[] {
  const seen = new Set<string>();
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  return judged.flatMap(({ diagnostics, session, result: { interruption } }) => {
    if (interruption?.kind === "interpreter") return isNew(interruption.message) ? diagnostics : [];
    if (interruption?.kind === "load")
      return diagnostics.filter(({ file }) => isNew(`${file}\n${interruption.message}`));
    return diagnostics.filter(({ file, line }) => isNew(`${file}:${line}`) || !session.use?.repeat);
  });
}

/** Runs the doctests of these files, reports the failures with their fixes, and returns the counts. */
export async function runDoctests(
  files: ReadonlyMap<SourceFile, Doctest[]>,
  project: Project,
  findings: Findings,
): Promise<DoctestCounts> {
  const written = [...files.values()].flatMap((doctests) => sessionsOf(doctests, project));
  const { judged, confirmed } = await withPool(project.pool, async (pool) => {
    const all = await sessionsInUse(written, project, pool, findings);
    return runSessions(shareOf(all, project.options.shard), project, pool);
  });

  const mismatches = groupBy(confirmed, ({ doctest }) => doctest.block.text.file);
  for (const [file, own] of mismatches) await attachFixes(file, files.get(file) ?? [], own, project);

  for (const diagnostic of withoutRepeats(judged)) findings.report(diagnostic);
  const sum = (key: keyof DoctestCounts): number =>
    judged.reduce((total, { counts }) => total + counts[key], 0);
  return { passed: sum("passed"), failed: sum("failed"), skipped: sum("skipped") };
}
