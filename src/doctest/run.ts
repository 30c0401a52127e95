import { groupBy } from "../common/collections.js";
import type { Diagnostic, DoctestCounts, Findings } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
import { attachFixes } from "./corrections.js";
import type { Doctest } from "./discover.js";
import { type JobResult, runJobs } from "./pool.js";
import { jobOf, type Session, sessionsOf } from "./sessions.js";
import { shareOf } from "./shard.js";
import { isRepeatable } from "./stability.js";
import { sessionsInUse } from "./survey.js";
import { judge, type Mismatch, type Verdict } from "./verdicts.js";

type Judged = Verdict & { session: Session; result: JobResult };

async function runSessions(
  sessions: readonly Session[],
  project: Project,
  confirming: boolean,
): Promise<Map<Session, JobResult>> {
  const runnable = sessions.filter((session) => session.steps.length > 0);
  const jobs = runnable.map((session) => jobOf(session, project));
  const stage = confirming ? "confirming fixes" : "running doctests";
  const results = await runJobs(jobs, { ...project.pool, confirming }, (done) =>
    project.options.onProgress?.({ stage, done, total: jobs.length }),
  );
  return new Map(runnable.map((session, at) => [session, results[at] ?? { outcomes: [] }]));
}

/** New interpreters run the failing sessions again, so that addresses and hash order differ if they can. */
async function repeatable(judged: readonly Judged[], project: Project): Promise<Mismatch[]> {
  const failing = judged.filter(({ fixable }) => fixable.length > 0);
  // Stop short of a step that hung or crashed the first time.
  const repeats = failing.map(({ session, result }) => ({
    ...session,
    steps: session.steps.slice(0, result.outcomes.length),
  }));
  const results = await runSessions(repeats, project, true);
  return failing.flatMap(({ fixable }, at) => {
    const outcomes = (repeats[at] && results.get(repeats[at])?.outcomes) ?? [];
    return fixable.filter((mismatch) => isRepeatable(mismatch, outcomes[mismatch.step], project));
  });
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
  const all = await sessionsInUse(written, project, findings);
  const sessions = shareOf(all, project.options.shard);
  const results = await runSessions(project.options.doctest === false ? [] : sessions, project, false);
  const judged = sessions.map((session): Judged => {
    const result = results.get(session) ?? { outcomes: [] };
    return { session, result, ...judge(session, result, project) };
  });

  const mismatches = groupBy(await repeatable(judged, project), ({ doctest }) => doctest.block.text.file);
  for (const [file, own] of mismatches) await attachFixes(file, files.get(file) ?? [], own, project);

  for (const diagnostic of withoutRepeats(judged)) findings.report(diagnostic);
  const sum = (key: keyof DoctestCounts): number =>
    judged.reduce((total, { counts }) => total + counts[key], 0);
  return { passed: sum("passed"), failed: sum("failed"), skipped: sum("skipped") };
}
