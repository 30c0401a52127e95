import { groupBy } from "../base/collections.js";
import { shareOf } from "../model/shard.js";
import type { Project } from "../project/project.js";
import type { Diagnostic, DoctestCounts, Findings, Unchecked } from "../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../text/source-file.js";
import { type Attempt, attemptBatch } from "./attempts.js";
import { batchesOf, holdBack } from "./batches.js";
import type { Doctest } from "./discover.js";
import { EarlierFailures } from "./earlier-failures.js";
import { Confirmer } from "./fixing/confirm.js";
import { attachFixes } from "./fixing/corrections.js";
import { type Pool, withPool } from "./pool.js";
import { type Session, sessionsOf } from "./sessions.js";
import { sessionsInUse } from "./survey.js";
import { judgeOnce } from "./twins.js";

const hostOf = ({ doctests: [{ host }] }: Session): SourceFile => host;

async function runSessions(
  sessions: readonly Session[],
  isAll: boolean,
  project: Project,
  pool: Pool,
): Promise<Attempt[]> {
  const { shard, onProgress } = project.options;
  const batches = shareOf(batchesOf(sessions, project), isAll ? shard : undefined);
  const known = new Map(
    Array.from(groupBy(sessions, hostOf), ([host, own]) => [host, EarlierFailures.in(own)]),
  );
  const confirmer = new Confirmer(project, pool);
  // A cause is reported where it first stands in its file, whichever example ran first.
  const places = new Map(sessions.map((session, at) => [session, at]));
  const placeOf = ({ session }: Attempt): number => places.get(session) ?? 0;
  let done = 0;
  const attempts = batches.map(async (batch) => {
    const own = await attemptBatch(
      batch,
      known.get(hostOf(batch[0])) ?? EarlierFailures.in(batch),
      project,
      pool,
    );
    await confirmer.confirm(own);
    onProgress?.({ stage: "running doctests", done: ++done, total: batches.length });
    return own.sort((a, b) => placeOf(a) - placeOf(b));
  });
  return (await Promise.all(attempts)).flat();
}

/** One cause is one finding, and so is an example that is used or included twice. */
function withoutRepeats(attempts: readonly Attempt[]): Diagnostic[] {
  const findings = attempts.flatMap(({ session, verdict }) =>
    verdict.findings.map((each) => ({ ...each, session })),
  );
  const places = new Set<string>();
  const once = findings.filter(({ diagnostic: { file, line }, session }) => {
    const isNew = !places.has(`${file}:${line}`);
    places.add(`${file}:${line}`);
    return isNew || !session.use?.repeat;
  });
  return Array.from(groupBy(once, (finding) => finding.cause ?? finding).values(), (alike) => {
    return (alike.find(({ diagnostic }) => diagnostic.severity === "error") ?? alike[0]).diagnostic;
  });
}

/** Runs the doctests of these files, or `only` some of their sessions, and reports the failures with their fixes. */
export async function runDoctests(
  files: ReadonlyMap<SourceFile, Doctest[]>,
  project: Project,
  findings: Findings,
  only: (session: Session) => boolean = () => true,
): Promise<{ counts: DoctestCounts; unchecked: Unchecked[] }> {
  const written = await holdBack(
    [...files.values()].flatMap((doctests) => sessionsOf(doctests, project)).filter(only),
    project,
  );
  const attempts = await withPool(project.pool, async (pool) =>
    judgeOnce(await sessionsInUse(written, project, pool, findings), (sessions, isAll) =>
      runSessions(sessions, isAll, project, pool),
    ),
  );
  const verdicts = attempts.map(({ verdict }) => verdict);

  const fixable = verdicts.flatMap(({ mismatches }) => mismatches).filter((mismatch) => mismatch.fixable);
  for (const [host, ofHost] of groupBy(fixable, ({ doctest }) => doctest.host))
    for (const [file, own] of groupBy(ofHost, ({ doctest }) => doctest.block.text.file))
      await attachFixes(file, files.get(host) ?? [], own, project);

  for (const diagnostic of withoutRepeats(attempts)) findings.report(diagnostic);
  const unchecked = verdicts.flatMap((verdict) => verdict.unchecked);
  const sum = (key: "passed" | "failed"): number =>
    verdicts.reduce((total, verdict) => total + verdict[key], 0);
  return { counts: { passed: sum("passed"), failed: sum("failed"), skipped: unchecked.length }, unchecked };
}
