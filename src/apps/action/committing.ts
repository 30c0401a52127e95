import { fixesByFile } from "../../commands/fix.js";
import { fillTemplate } from "../../text/template.js";
import { remove, WORKFLOW_LOGIN } from "../github/api.js";
import { type FixCommit, pushFixes } from "../github/head.js";
import type { Delivery } from "./deliverable.js";
import { FIX_LABEL, type PullRequest } from "./event.js";
import { BOT, withRepository } from "./repository.js";
import type { Step } from "./step.js";

export interface Committed {
  isFixed: boolean;
  /** Markdown for the summary. */
  remarks: string[];
}

const REMARKS = {
  offer: `To have every fix committed to this branch, add the label \`${FIX_LABEL}\`.`,
  fork: "The fixes were not committed, because the branch is in a fork.",
  failed:
    "The fixes could not be committed; the job's log says why. It takes the permission `contents: write`.",
  repeated: `The last commit holds docmend's fixes, and there are new ones already. They were not committed, lest it go on for ever. Add the label \`${FIX_LABEL}\` if they are right.`,
  noRun:
    "That push starts no new run by itself, since it was made with the workflow's own token. Approve the run if GitHub " +
    "offers one, or push again. With a GitHub App's or a personal access token as the input `token`, a run starts at once.",
};

const unfixed = (...remarks: string[]): Committed => ({ isFixed: false, remarks });

async function push(step: Step, commit: FixCommit): Promise<Committed | "moved" | undefined> {
  const { attempts, api, repositoryUrl } = step;
  const pushed = await attempts.try("commit the fixes", () =>
    withRepository(step, (scratch) => pushFixes(scratch, commit)),
  );
  if (pushed === undefined || pushed === "moved") return pushed;
  if (pushed === "repeated") return unfixed(REMARKS.repeated);
  const link = `[${pushed.commit.slice(0, 7)}](${repositoryUrl}/commit/${pushed.commit})`;
  const startsRun = (await api.login()) !== WORKFLOW_LOGIN;
  return {
    isFixed: true,
    remarks: [`**The fixes are committed** as ${link}.`, ...(startsRun ? [] : [REMARKS.noRun])],
  };
}

/** Commits the fixes if the label or the input asks for it. The label stays if a later run should try again. */
export async function commitFixes(
  step: Step,
  { outcome, files, templates }: Delivery,
  pull: PullRequest,
  labels: readonly string[],
): Promise<Committed | "moved"> {
  const { inputs, event, api, attempts } = step;
  if (!templates || inputs.fix === "never" || outcome.commit !== pull.head) return unfixed();
  const fixes = fixesByFile(outcome.findings, files);
  // Another step of this run may have taken the label off.
  const isAsked = event.asksForFixes || labels.includes(FIX_LABEL);
  if (pull.isFork) return isAsked && fixes.size > 0 ? unfixed(REMARKS.fork) : unfixed();
  if (!isAsked && inputs.fix === "label") return fixes.size > 0 ? unfixed(REMARKS.offer) : unfixed();

  const values = {
    count: [...fixes.values()].flat().length,
    files: Array.from(fixes.keys(), ({ path }) => path).join(", "),
  };
  const commit: FixCommit = {
    branch: pull.branch,
    head: pull.head,
    fixes,
    message: fillTemplate(templates, "fix_commit", values),
    author: `${api.scope.title.replace(/[<>\p{Cc}]/gu, "")} ${BOT.slice(BOT.indexOf("<"))}`,
    once: !isAsked,
  };
  const result = fixes.size > 0 ? await push(step, commit) : unfixed();
  if (result === undefined) return unfixed(REMARKS.failed);
  if (result !== "moved" && labels.includes(FIX_LABEL)) {
    const unlabel = () =>
      api.octokit.issues.removeLabel({ ...api.repo, issue_number: pull.number, name: FIX_LABEL });
    await attempts.try("remove the label", () => remove(unlabel), "pull-requests");
  }
  return result;
}
