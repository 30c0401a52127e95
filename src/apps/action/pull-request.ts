import { groupBy } from "../../base/collections.js";
import { fixesByFile } from "../../commands/fix.js";
import type { Fix } from "../../text/fix.js";
import { suggestionText } from "../github/finding-text.js";
import { type FilePlan, planFixes } from "../github/fix-plan.js";
import { hiddenHistory, MOST_HISTORY_BYTES, nextHistory, readHistory } from "../github/history.js";
import { hasFailed } from "../github/outcome.js";
import { Review } from "../github/review.js";
import type { Suggestion } from "../github/suggestions.js";
import { renderSummary } from "../github/summary.js";
import { MOST_COMMENT_BYTES, updateSummaryComment } from "../github/summary-comment.js";
import { byUrgency, type Changes, type Committed } from "../github/summary-facts.js";
import { withoutPreview } from "../github/summary-site.js";
import { commitFixes } from "./committing-fixes.js";
import type { Delivery } from "./deliverable.js";
import type { PullRequest } from "./event.js";
import { explain } from "./log.js";
import type { Step } from "./step.js";
import { summaryOf } from "./summarizing.js";

export function readChanges({ api, attempts }: Step, { number }: PullRequest): Promise<Changes | undefined> {
  const { octokit, repo } = api;
  const read = async (): Promise<Changes> => {
    const files = await octokit.paginate(octokit.pulls.listFiles, {
      ...repo,
      pull_number: number,
      per_page: 100,
    });
    return new Map(files.map(({ filename, patch }) => [filename, patch]));
  };
  return attempts.try("list the pull request's files", read, "pull-requests");
}

/** Each suggestion, with the text that explains it. */
function withTexts(plans: readonly FilePlan[], { outcome }: Delivery): Map<Suggestion, string> {
  const keyOf = (path: string, fix: Fix | undefined): string => JSON.stringify([path, fix?.line, fix?.text]);
  const findings = groupBy(outcome.findings, ({ file, fix }) => keyOf(file, fix));
  const rows = plans.flatMap(({ file, suggested, shown }) =>
    [...suggested, ...shown].flatMap(([fix, own]) => {
      const text = suggestionText(findings.get(keyOf(file.path, fix)) ?? []);
      return own.map((suggestion): [Suggestion, string] => [suggestion, text]);
    }),
  );
  return new Map(rows);
}

/** Brings our suggestions up to date, and resolves to how each fix has been, or is still to be, delivered. */
async function suggest(
  step: Step,
  delivery: Delivery,
  pull: PullRequest,
  isFixed: boolean,
): Promise<FilePlan[]> {
  const { api, attempts, inputs } = step;
  const { outcome, files, changes, isComplete } = delivery;
  const fixes = fixesByFile(isFixed ? [] : outcome.findings, files);
  const review = await attempts.try(
    "read the review comments",
    () => new Review(api, pull.number).load(),
    "pull-requests",
  );
  const isKnown = fixes.size === 0 || (changes !== undefined && outcome.commit === pull.head);
  if (!review || !isKnown) return planFixes(fixes);

  const patches = inputs.suggest ? changes : undefined;
  let plans = planFixes(fixes, patches);
  const post = (): Promise<boolean> => review.post(withTexts(plans, delivery), pull.head).then(() => true);
  if (!(await attempts.try("post the suggestions, so they are in the patch", post, "pull-requests")))
    plans = planFixes(fixes, patches, (suggestion) => review.has(suggestion));
  const current = [...withTexts(plans, delivery).keys()];
  if (isComplete)
    await attempts.try("remove outdated suggestions", () => review.keepOnly(current), "pull-requests");
  return plans;
}

async function postSummary(
  step: Step,
  delivery: Delivery,
  pull: PullRequest,
  plans: FilePlan[],
): Promise<void> {
  const { outcome, site, committed, isComplete } = delivery;
  const summary = { ...summaryOf(step, delivery, "comment"), plans };
  const isNews =
    hasFailed(outcome) || plans.length > 0 || site !== undefined || Boolean(committed?.remarks.length);
  const write = (current: string | undefined): string | undefined => {
    if (current === undefined && !isNews) return undefined;
    const history = nextHistory(readHistory(current), outcome, byUrgency(summary), isComplete);
    const room = MOST_COMMENT_BYTES - MOST_HISTORY_BYTES;
    return renderSummary({ ...summary, mended: history.mended }, room) + hiddenHistory(history);
  };
  const update = () => updateSummaryComment(step.api, pull.number, write);
  await step.attempts.try("post the summary comment", update, "pull-requests");
}

const MOVED =
  "The pull request has a newer commit, so nothing was posted or committed. That commit's run takes over.";

/** Commits or suggests the fixes, and updates the summary comment. `remarks` say why that was not done. */
export async function updatePullRequest(
  step: Step,
  delivery: Delivery,
  pull: PullRequest,
): Promise<{ committed: Committed | undefined; remarks: string[] }> {
  const { api, attempts, inputs } = step;
  const baseline = delivery.committed;
  const skipped = (...remarks: string[]) => ({ committed: baseline, remarks });
  // This comes after the list of files, which is that of the newest head.
  const read = () => api.octokit.pulls.get({ ...api.repo, pull_number: pull.number });
  const live = (await attempts.try("read the pull request", read, "pull-requests"))?.data;
  if (!live) return skipped();
  if (live.state !== "open") return skipped("The pull request is closed, so nothing was posted to it.");
  if (live.head.sha !== pull.head && !baseline?.commit) return skipped(MOVED);
  const labels = live.labels.map(({ name }) => name);
  const fixes = baseline?.commit ? undefined : await commitFixes(step, delivery, pull, labels);
  if (fixes === "moved") return skipped(MOVED);

  const committed = {
    ...baseline,
    ...fixes,
    remarks: [baseline, fixes].flatMap((each) => each?.remarks ?? []),
  };
  const plans = await suggest(step, delivery, pull, committed.commit !== undefined);
  if (inputs.comment) await postSummary(step, { ...delivery, committed }, pull, plans);
  return { committed, remarks: [] };
}

/** Takes the link to a preview that is gone out of each pull request's summary. */
export async function forgetPreviews({ api, inputs, log }: Step, numbers: readonly number[]): Promise<void> {
  for (const number of inputs.comment ? numbers : []) {
    try {
      await updateSummaryComment(api, number, (current) => current && withoutPreview(current));
    } catch (error) {
      // A job that only deploys need not be able to write to pull requests.
      log.info(`The summary of pull request ${number} still links to its preview: ${explain(error)}`);
      return;
    }
  }
}
