import { fixesByFile } from "../../commands/fix.js";
import { type FilePlan, planFixes } from "../github/fix-plan.js";
import { hasFailed } from "../github/outcome.js";
import { Review } from "../github/review.js";
import type { Suggestion } from "../github/suggestions.js";
import { renderSummary } from "../github/summary.js";
import { MOST_COMMENT_BYTES, updateSummaryComment } from "../github/summary-comment.js";
import { commitFixes } from "./committing.js";
import type { Changes, Delivery } from "./deliverable.js";
import type { PullRequest } from "./event.js";
import type { Step } from "./step.js";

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

/** Each suggestion, with the message of the finding that it mends. */
function withMessages(plans: readonly FilePlan[], { outcome }: Delivery): Map<Suggestion, string> {
  const messages = new Map(outcome.findings.map(({ fix, message }) => [fix, message]));
  const fixes = plans.flatMap(({ suggested }) => [...suggested]);
  return new Map(
    fixes.flatMap(([fix, own]) => own.map((suggestion) => [suggestion, messages.get(fix) ?? ""])),
  );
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
  const post = (): Promise<boolean> => review.post(withMessages(plans, delivery), pull.head).then(() => true);
  if (!(await attempts.try("post the suggestions, so they are in the patch", post, "pull-requests")))
    plans = planFixes(fixes, patches, (suggestion) => review.has(suggestion));
  const current = [...withMessages(plans, delivery).keys()];
  if (isComplete)
    await attempts.try("remove outdated suggestions", () => review.keepOnly(current), "pull-requests");
  return plans;
}

/** Commits or suggests the fixes, and updates the summary comment. Resolves to remarks for the job summary. */
export async function updatePullRequest(
  step: Step,
  delivery: Delivery,
  pull: PullRequest,
): Promise<string[]> {
  const { api, attempts, context, repositoryUrl } = step;
  const { outcome, site } = delivery;
  // This comes after the list of files, which is that of the newest head.
  const read = () => api.octokit.pulls.get({ ...api.repo, pull_number: pull.number });
  const live = (await attempts.try("read the pull request", read, "pull-requests"))?.data;
  if (!live) return [];
  if (live.state !== "open") return ["The pull request is closed, so nothing was posted to it."];
  const labels = live.labels.map(({ name }) => name);
  const committed = live.head.sha === pull.head ? await commitFixes(step, delivery, pull, labels) : "moved";
  if (committed === "moved")
    return [
      "The pull request has a newer commit, so nothing was posted or committed. That commit's run takes over.",
    ];

  const { remarks, isFixed } = committed;
  const plans = await suggest(step, delivery, pull, isFixed);
  const fullList = `[the job summary](${repositoryUrl}/actions/runs/${context.runId})`;
  const summary = { outcome, scope: api.scope, repositoryUrl, plans, site, remarks, fullList };
  const isNews = hasFailed(outcome) || plans.length > 0 || site !== undefined || remarks.length > 0;
  const update = () =>
    updateSummaryComment(api, pull.number, renderSummary(summary, MOST_COMMENT_BYTES), isNews);
  if (step.inputs.comment) await attempts.try("post the summary comment", update, "pull-requests");
  return remarks;
}
