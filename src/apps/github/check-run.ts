import { clip } from "../../text/text.js";
import { describe, placeOf, titleOf } from "../report/annotations.js";
import { type Api, writeOnce } from "./api.js";
import { statusOf } from "./client.js";
import { errorsOf, type Finding, hasFailed, type Outcome, warningsOf } from "./outcome.js";
import { digestOf } from "./scope.js";
import { verdictOf } from "./summary-lead.js";

const BATCH = 50;

/** Twenty requests. The job summary lists the rest. */
const MOST_ANNOTATIONS = 1000;

/** A commit, and the pull request that it is the head of. */
export interface Subject {
  commit: string;
  pull?: number | undefined;
  /** A merge queue waits for each check that the branch requires. */
  isQueued?: boolean;
}

export interface Verdict {
  errors: number;
  warnings: number;
}

/** The start of a check run's `external_id`. The 1 is the version of its format. */
const prefixOf = (api: Api, { pull = 0 }: Subject): string => `docmend:1:${api.scope.id}:${pull}:`;

interface CheckRun {
  id: number;
  external_id: string | null;
  conclusion: string | null;
  output: { annotations_count: number };
}

/** Newest first. */
async function ownRuns(api: Api, subject: Subject): Promise<CheckRun[]> {
  const query = { ...api.repo, ref: subject.commit, check_name: api.scope.title, per_page: 100 };
  const { data } = await api.octokit.checks.listForRef({ ...query, filter: "all" });
  const own = data.check_runs.filter((run) => run.external_id?.startsWith(prefixOf(api, subject)));
  return own.sort((a, b) => b.id - a.id);
}

const latestRun = async (api: Api, subject: Subject): Promise<CheckRun | undefined> =>
  (await ownRuns(api, subject))[0];

/**
 * What earlier runs found in this commit. Undefined if they disagree, as the jobs of a matrix can, or if the last
 * failed for a reason that may have passed.
 */
export async function earlierVerdict(api: Api, subject: Subject): Promise<Verdict | undefined> {
  const [last, ...others] = await ownRuns(api, subject);
  if (!last || others.some(({ conclusion }) => conclusion !== last.conclusion)) return undefined;
  const [errors = 0, warnings = 0] = last.external_id?.split(":").slice(4, 6).map(Number) ?? [];
  return errors > 0 || last.conclusion === "success" ? { errors, warnings } : undefined;
}

/** Those that no workflow command has shown, and that have a line to be shown at. */
export const unannotated = (findings: readonly Finding[]): Finding[] =>
  findings.filter(({ annotated, outside }) => !annotated && !outside);

function annotationOf(finding: Finding) {
  const { startColumn, endColumn } = placeOf(finding);
  return {
    path: finding.file,
    start_line: finding.line,
    end_line: finding.endLine,
    start_column: startColumn,
    end_column: endColumn,
    annotation_level: finding.severity === "error" ? ("failure" as const) : ("warning" as const),
    title: clip(titleOf(finding), 255),
    message: describe(finding),
  };
}

/** Records the verdict, with the annotations that the runner had no room for. A rerun adds only what is missing. */
export async function postCheckRun(
  api: Api,
  subject: Subject,
  outcome: Outcome,
  summary: string,
): Promise<void> {
  const { octokit, repo } = api;
  const annotations = unannotated(outcome.findings).slice(0, MOST_ANNOTATIONS).map(annotationOf);
  const digest = digestOf(annotations, outcome.failures, outcome.doctests, outcome.findings.map(describe));
  const external_id = `${prefixOf(api, subject)}${errorsOf(outcome)}:${warningsOf(outcome)}:${digest}`;
  const outputFrom = (start: number) => ({
    title: verdictOf(outcome),
    summary,
    annotations: annotations.slice(start, start + BATCH),
  });

  // A new run hides an older one of the same name, so not finding that one is no reason to stop.
  let run = await latestRun(api, subject).catch((error) => {
    if (statusOf(error) === 403 || statusOf(error) === 429) throw error;
    return undefined;
  });
  if (!run && subject.pull === undefined && !subject.isQueued && annotations.length === 0) return;
  const look = async (): Promise<boolean> => {
    run = await latestRun(api, subject);
    return run?.external_id === external_id;
  };
  if (run?.external_id !== external_id) {
    // It is complete from the start, so that a failure further on cannot leave it pending for ever.
    const conclusion = hasFailed(outcome) ? "failure" : "success";
    const fields = {
      ...repo,
      name: api.scope.title,
      head_sha: subject.commit,
      external_id,
      conclusion,
    } as const;
    await writeOnce(async () => {
      run = (await octokit.checks.create({ ...fields, status: "completed", output: outputFrom(0) })).data;
    }, look);
  }
  if (!run) return;
  const { id, output } = run;
  for (let start = Math.max(BATCH, output.annotations_count); start < annotations.length; start += BATCH) {
    await writeOnce(
      () => octokit.checks.update({ ...repo, check_run_id: id, output: outputFrom(start) }),
      async () => (await look()) && (run?.output.annotations_count ?? 0) > start,
    );
  }
}
