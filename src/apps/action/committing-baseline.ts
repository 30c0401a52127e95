// The label docmend:baseline.
import { posix } from "node:path";
import { BASELINE_FILE } from "../../commands/baseline/file.js";
import type { Recording } from "../../commands/baseline/record.js";
import { changesBetween } from "../../deploy/git/commit.js";
import type { Scratch } from "../../deploy/git/scratch.js";
import { plural } from "../../text/text.js";
import { commitToBranch } from "../github/branch-commit.js";
import { commandOf } from "../github/command-line.js";
import { fetchTree } from "../github/head.js";
import { inlineCode } from "../github/markdown.js";
import { BASELINE_LABEL, type Committed } from "../github/summary-facts.js";
import { announce, authorOf, notCommitted, removeLabel, tryCommit } from "./committing.js";
import type { PullRequest } from "./event.js";
import type { Step } from "./step.js";

const MOST_ATTEMPTS = 5;

/** The payload is as old as the run's first attempt, so any other sign of the label is checked with GitHub. */
export async function asksForBaseline({ event, context, api, attempts }: Step): Promise<boolean> {
  const { pull, addedLabel, labels } = event;
  if (!pull) return false;
  if (addedLabel === BASELINE_LABEL) return true;
  if (!labels.includes(BASELINE_LABEL) && !(context.runAttempt > 1)) return false;
  const read = () => api.octokit.pulls.get({ ...api.repo, pull_number: pull.number });
  const live = await attempts.try("read the pull request", read, "pull-requests");
  return live?.data.labels.some(({ name }) => name === BASELINE_LABEL) ?? false;
}

/** Why this step cannot commit a baseline, with the other way to get one. */
export function baselineObstacle({ event, inputs, options, commandLine }: Step): Committed | undefined {
  const reason =
    (event.pull?.isFork && "the branch is in a fork") ||
    (options.shard && "this job runs only a share of the examples") ||
    (inputs.fix === "never" && "the workflow has `fix: never`");
  if (!reason) return undefined;
  const command = inlineCode(commandOf(commandLine, "baseline"));
  const remark = `The baseline was not committed, because ${reason}. Run ${command}, and commit the file that it writes.`;
  return { remarks: [remark], isRefused: true };
}

/** The branch's tip, if only baselines have changed since `head`: one label serves every package of a monorepo. */
async function tipAfterBaselines(
  scratch: Scratch,
  { branch, head }: PullRequest,
): Promise<string | undefined> {
  const tip = await scratch.remoteTip(`refs/heads/${branch}`);
  if (!tip) return undefined;
  const changes = await changesBetween(scratch.git, head, await scratch.fetch(tip, "--depth=1"));
  return changes.every(({ path }) => posix.basename(path) === BASELINE_FILE) ? tip : undefined;
}

async function commitRecording(
  step: Step,
  scratch: Scratch,
  pull: PullRequest,
  { path, text, entries }: Recording,
): Promise<Committed | "moved"> {
  const textAt = async (commit: string) => (await fetchTree(scratch, commit)).text(path);
  const [own, merged] = [await textAt(pull.head), await textAt(step.context.sha)];
  if (merged === text) return notCommitted("The baseline holds all of today's findings already.");
  if (own !== merged) {
    const remark = `The baseline was not committed, because the base branch has changed ${inlineCode(path)}. Merge the base branch in, and the next run will commit it.`;
    return { remarks: [remark], isRefused: true };
  }
  const sentence = `**The baseline, with ${plural(entries, "finding")}, is committed**`;
  const files = new Map([[path, Buffer.from(text)]]);
  const commit = {
    branch: pull.branch,
    files,
    message: "Record the docs' known findings",
    author: authorOf(step),
  };
  let { head } = pull;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const made = await commitToBranch(step.api, scratch, { ...commit, head });
    if (made !== "moved") return announce(step, made.commit, sentence);
    const tip = await tipAfterBaselines(scratch, pull);
    const there = tip && (await textAt(tip));
    // Another run for the same label got there first.
    if (tip && there === text) return announce(step, tip, sentence);
    if (!tip || there !== own) break;
    head = tip;
  }
  return "moved";
}

/** The label stays if a later run should try again. */
export async function commitBaseline(
  step: Step,
  pull: PullRequest,
  recording: Recording,
): Promise<Committed | undefined> {
  const result = await tryCommit(step, "the baseline", (scratch) =>
    commitRecording(step, scratch, pull, recording),
  );
  if (result === "moved") return undefined;
  if (!result.isRefused) await removeLabel(step, pull, BASELINE_LABEL);
  return result;
}
