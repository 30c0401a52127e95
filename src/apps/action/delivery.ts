import { summary as jobSummary } from "@actions/core";
import { messageOf } from "../../base/errors.js";
import { fixesByFile } from "../../commands/fix.js";
import { postCheckRun, unannotated } from "../github/check-run.js";
import { planFixes } from "../github/fix-plan.js";
import { inlineText } from "../github/markdown.js";
import { renderSummary } from "../github/summary.js";
import { MOST_COMMENT_BYTES } from "../github/summary-comment.js";
import type { Delivery } from "./deliverable.js";
import { updatePullRequest } from "./pull-request.js";
import type { Step } from "./step.js";
import { summaryOf } from "./summarizing.js";

/** The runner drops a summary of more than 1 MiB whole. */
const MOST_SUMMARY_BYTES = 1_000_000;

/** One note on what a token with more rights would have shown. */
function accessNote({ attempts: { refused }, event }: Step, { outcome }: Delivery): string | undefined {
  if (refused.has("pull-requests") && outcome.findings.length > 0) {
    return event.pull?.isFork
      ? "A fork's token cannot write, so this run posted no review. To get one, add a `workflow_run` workflow with `command: report`."
      : "The token cannot write to the pull request, so this step posted no review. Grant it `pull-requests: write`, or post from a later job with `command: report`.";
  }
  if (refused.has("checks") && unannotated(outcome.findings).length > 0)
    return "A step can show only 10 annotations of each level. Grant the token `checks: write` to see them all.";
  return undefined;
}

/** Leaves the outcome for `command: report`, wherever there could be such a job with something to add. */
async function leaveReport(step: Step, { outcome, pull }: Delivery): Promise<void> {
  const { inputs, options, attempts, api, context, temp } = step;
  const { refused } = attempts;
  const isAwaited = options.shard !== undefined || pull?.isFork;
  // With no findings there may have been no write to the pull request, and the check run is the only sign.
  const isReadOnly =
    pull && (refused.has("pull-requests") || (refused.has("checks") && outcome.findings.length === 0));
  if (!isAwaited && !isReadOnly && inputs.command !== "check" && inputs.command !== "build") return;
  try {
    const { uploadReport } = await import("../github/artifacts.js");
    const report = { head: pull?.head ?? context.sha, pull: pull?.number, outcome };
    await uploadReport(report, {
      scope: api.scope,
      shard: options.shard,
      attempt: context.runAttempt || 1,
      temp,
    });
  } catch (error) {
    const text = `Could not leave the findings as an artifact for \`command: report\`: ${messageOf(error)}`;
    if (isAwaited) attempts.warn(text);
    else step.log.info(text);
  }
}

async function postVerdict(step: Step, delivery: Delivery, commit: string): Promise<void> {
  const { api, attempts, context } = step;
  const subject = { commit, pull: delivery.pull?.number, isQueued: context.eventName === "merge_group" };
  const text = renderSummary(summaryOf(step, delivery, "check run"), MOST_COMMENT_BYTES);
  await attempts.try(
    "post the check run",
    () => postCheckRun(api, subject, delivery.outcome, text),
    "checks",
  );
}

/** Takes an outcome to the pull request, a check run, an artifact and the job summary, as far as each is open. */
export async function deliver(step: Step, given: Delivery): Promise<void> {
  const { attempts, context, event, options, log } = step;
  const { outcome, pull, files, isRelayed } = given;
  // A privileged run has most likely checked the base branch, and a shard only a part.
  const posts = isRelayed ? pull !== undefined || !event.earlierRun : !event.isPrivileged && !options.shard;
  const { committed = given.committed, remarks = [] } =
    posts && pull ? await updatePullRequest(step, given, pull) : {};
  const delivery = { ...given, committed };
  if (posts) await postVerdict(step, delivery, pull?.head ?? context.sha);
  // The baseline's commit may start no run of its own, and this is the verdict that such a run would give.
  if (given.committed?.commit) await postVerdict(step, delivery, given.committed.commit);
  if (!isRelayed && !event.isPrivileged) await leaveReport(step, delivery);

  for (const remark of [...(committed?.remarks ?? []), ...remarks]) log.info(remark);
  const note = accessNote(step, delivery);
  if (note) log.annotate("notice", note);
  const closing = [...attempts.troubles, ...(note ? [note] : [])].map((text) => inlineText(log.redact(text)));
  const plans = committed?.commit ? [] : planFixes(fixesByFile(outcome.findings, files));
  const summary = { ...summaryOf(step, delivery, "job summary"), plans, remarks: [...remarks, ...closing] };
  const text = renderSummary(summary, MOST_SUMMARY_BYTES);
  await attempts.try("write the job summary", () => jobSummary.addRaw(text).write());
}
