import { UserError } from "../../base/errors.js";
import { lastLineOf } from "../../text/patch.js";
import type { SourceFile } from "../../text/source-file.js";
import { artifactsOfRun, artifactsOfThisRun, readReports } from "../github/artifacts.js";
import { readFiles } from "../github/head.js";
import { inlineText } from "../github/markdown.js";
import { type Finding, hasFailed, mergeOutcomes, type Outcome } from "../github/outcome.js";
import type { StoredReport } from "../github/report-format.js";
import { headerOf } from "../github/summary.js";
import { deliver } from "./delivery.js";
import type { EarlierRun, PullRequest } from "./event.js";
import { explain } from "./log.js";
import { readChanges } from "./pull-request.js";
import { withRepository } from "./repository.js";
import { logOutcome, setOutputs } from "./runner-output.js";
import type { Step } from "./step.js";

/** GitHub names no pull request for a fork's run, and the artifact's word is not taken for it. */
async function pullOfRun(
  { api }: Step,
  run: EarlierRun,
  claimed: number | undefined,
): Promise<PullRequest | undefined> {
  const { octokit, repo } = api;
  const head = `${run.head_repository?.owner.login}:${run.head_branch}`;
  const open = await octokit.paginate(octokit.pulls.list, { ...repo, state: "open", head, per_page: 100 });
  const matching = open.filter(
    (pull) => pull.head.sha === run.head_sha && pull.head.repo?.full_name === run.head_repository?.full_name,
  );
  const pull = matching.length === 1 ? matching[0] : matching.find(({ number }) => number === claimed);
  if (!pull) return undefined;
  const isFork = pull.head.repo.full_name !== pull.base.repo.full_name;
  return { number: pull.number, head: run.head_sha, branch: run.head_branch, isFork };
}

async function fetchReports({ api, event, temp }: Step): ReturnType<typeof readReports> {
  try {
    const { earlierRun } = event;
    return await readReports(
      await (earlierRun ? artifactsOfRun(api, earlierRun.id) : artifactsOfThisRun(temp)),
      api.scope,
    );
  } catch (error) {
    if (error instanceof UserError) throw error;
    const help = event.earlierRun ? "The job needs the permission `actions: read`." : "Run the job again.";
    throw new UserError(`cannot read the run's artifacts: ${explain(error).split("\n")[0]}`, help);
  }
}

/** A fix stands only if it replaces whole lines that the commit really has. */
function verified({ fix, ...finding }: Finding, files: ReadonlyMap<string, SourceFile>): Finding {
  const file = files.get(finding.file);
  if (!fix || !file || finding.outside || fix.endLine > lastLineOf(file)) return finding;
  const isWhole = fix.text === "" || fix.text.endsWith("\n") || file.lineEnding(fix.endLine) === "";
  const isText = !/\r(?!\n)|\0/.test(fix.text);
  return isWhole && isText && file.lines(fix.line, fix.endLine) === finding.replaces
    ? { ...finding, fix }
    : finding;
}

/** A fork chooses the heading's template too, so there it becomes plain text. */
const plainHeader = (outcome: Outcome, root: string): string =>
  inlineText(headerOf(outcome, root)).replace(/[{}]/g, "$&$&");

function outcomeOf(
  step: Step,
  [first, ...others]: [StoredReport, ...StoredReport[]],
  missing: string[],
  head: string,
): Outcome {
  if ([first, ...others].some((report) => report.head !== head))
    throw new UserError(
      "an artifact is for another commit than its run",
      "Nothing was posted. Run the checks again.",
    );
  const merged = mergeOutcomes([first.outcome, ...others.map(({ outcome }) => outcome)]);
  const gap = `there is no report from shard ${missing.join(", ")}\nhelp: See why that job failed, and run it again.`;
  return {
    ...merged,
    header: step.event.earlierRun ? plainHeader(merged, step.api.scope.root) : merged.header,
    failures: missing.length > 0 ? [gap, ...merged.failures] : merged.failures,
  };
}

/** `command: report`: posts what earlier jobs or an earlier run found. It runs and commits nothing. */
export async function runReport(step: Step): Promise<boolean> {
  const { event, context, attempts, log } = step;
  const { earlierRun } = event;
  if (earlierRun && earlierRun.event !== "pull_request") {
    log.info("The run was not for a pull request, so there is nothing to post.");
    return true;
  }
  const { reports, missing } = await fetchReports(step);
  const [first, ...others] = reports;
  if (!first) {
    const help = "The step that checks must have the same `root`, `config` and `name` as this one";
    if (!earlierRun)
      throw new UserError(
        "no job of this run left a report",
        `${help}, and \`command: check\`. Name its job under \`needs\`.`,
      );
    log.info(`The run left no report, as when it could post by itself. ${help}.`);
    return true;
  }

  const head = earlierRun?.head_sha ?? event.pull?.head ?? context.sha;
  const claimed = outcomeOf(step, [first, ...others], missing, head);
  const paths =
    claimed.commit === head ? claimed.findings.filter(({ fix }) => fix).map(({ file }) => file) : [];
  const read = () => withRepository(step, (scratch) => readFiles(scratch, head, paths));
  const files = (paths.length > 0 && (await attempts.try("read the files to fix", read))) || new Map();
  const outcome = { ...claimed, findings: claimed.findings.map((finding) => verified(finding, files)) };
  const diagnostics = outcome.findings.map(
    ({ annotated: _annotated, replaces: _replaces, ...diagnostic }) => diagnostic,
  );
  setOutputs(step, {
    version: 1,
    doctests: outcome.doctests,
    diagnostics,
    baselined: outcome.baselined ?? 0,
    unchecked: outcome.unchecked ?? [],
    notes: outcome.notes,
  });
  logOutcome(step, outcome, files);

  const find = (run: EarlierRun) =>
    attempts.try("find the pull request", () => pullOfRun(step, run, first.pull), "pull-requests");
  const pull = earlierRun ? await find(earlierRun) : event.pull;
  if (earlierRun && !pull)
    log.info("No open pull request has this run's commit as its head, so nothing was posted.");
  const changes = pull && outcome.findings.length > 0 ? await readChanges(step, pull) : undefined;
  await deliver(step, {
    outcome,
    isComplete: outcome.failures.length === 0,
    pull,
    files,
    changes,
    isRelayed: true,
  });
  // The run that found the errors is red already, and this one belongs to the default branch.
  return earlierRun !== undefined || !hasFailed(outcome);
}
