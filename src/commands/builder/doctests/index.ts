// Where the builder runs the doctests itself, its log is the verdict on them.
import { groupBy } from "../../../base/collections.js";
import type { Doctest } from "../../../doctest/discover.js";
import { attachFixes } from "../../../doctest/fixing/corrections.js";
import { runDoctests } from "../../../doctest/run.js";
import type { Session } from "../../../doctest/sessions.js";
import { uncheckedAt } from "../../../doctest/verdict.js";
import type { Project } from "../../../project/project.js";
import { Collector } from "../../../text/diagnostics/collector.js";
import type { Findings } from "../../../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../../../text/source-file.js";
import { generatorsOf } from "../generators.js";
import { strayFinding, verdictOn } from "./failures.js";
import { blocksOf, matchFailures, type SecondRun } from "./matching.js";

type Files = ReadonlyMap<SourceFile, Doctest[]>;

const holdsAny =
  (wanted: ReadonlySet<Doctest>) =>
  (session: Session): boolean =>
    session.doctests.some((doctest) => wanted.has(doctest));

/** Our own driver confirms a fix, and tells which of two equal examples failed. Its findings are kept apart. */
async function runAgain(files: Files, doctests: ReadonlySet<Doctest>, project: Project): Promise<SecondRun> {
  const findings = new Collector();
  const { unchecked } = await runDoctests(files, project, findings, holdsAny(doctests));
  return { unchecked, diagnostics: findings.diagnostics };
}

/** Like `runDoctests`, which still runs all that the builder did not. */
export async function judgeByLog(
  files: Files,
  { log, failed }: { log: string; failed: boolean },
  project: Project,
  findings: Findings,
): ReturnType<typeof runDoctests> {
  const generator = generatorsOf(project).find(({ readDoctests }) => readDoctests);
  const logged = await generator?.readDoctests?.(log);
  // If it ended before its doctests, what it lacks would stop ours too.
  if (!generator || (!logged && !failed)) return runDoctests(files, project, findings);
  const { title } = generator;
  const { failures = [], isComplete = false } = logged ?? {};

  const all = [...files.values()].flat();
  const blocks = new Map(failures.map((failure) => [failure, blocksOf(failure, all, project)]));
  const having = (isRefusal: boolean): Set<Doctest> =>
    new Set(failures.flatMap((failure) => (!failure.example === isRefusal && blocks.get(failure)) || []));
  const [failing, refused] = [having(false), having(true)];
  const theirs = new Set(all.filter((each) => each.block.runBy === title || failing.has(each)));
  const { counts, unchecked } = await runDoctests(
    files,
    project,
    findings,
    (session) => !holdsAny(theirs)(session),
  );

  const second = await runAgain(files, failing, project);
  const { matches, strays } = matchFailures(blocks, second);
  const mismatches = matches.map((match) => verdictOn(match, { second, title, matches }, project));
  for (const [host, ofHost] of groupBy(
    mismatches.filter(({ fixable }) => fixable),
    ({ doctest }) => doctest.host,
  ))
    for (const [file, own] of groupBy(ofHost, ({ doctest }) => doctest.block.text.file))
      await attachFixes(file, files.get(host) ?? [], own, project);
  const found = [
    ...mismatches.map(({ diagnostic }) => diagnostic),
    ...strays.map((each) => strayFinding(each, title, project)),
  ];
  // The generator's own settings have let it pass.
  for (const diagnostic of found) findings.report({ ...diagnostic, severity: failed ? "error" : "warning" });

  const wrong = new Set(matches.map(({ example }) => example));
  for (const doctest of theirs)
    for (const example of doctest.examples.filter((each) => each.role !== "code" && !wrong.has(each))) {
      if (isComplete && !refused.has(doctest)) counts.passed++;
      else
        unchecked.push(
          uncheckedAt(doctest, example, `was left to ${title}, whose log does not show that it passed`),
        );
    }
  return {
    counts: { ...counts, failed: counts.failed + found.length, skipped: unchecked.length },
    unchecked,
  };
}
