// What committing fixes and committing a baseline have in common.
import type { Scratch } from "../../deploy/git/scratch.js";
import { remove, WORKFLOW_LOGIN } from "../github/api.js";
import { textWithSettingsLinks } from "../github/markdown.js";
import type { Committed } from "../github/summary-facts.js";
import type { PullRequest } from "./event.js";
import { explain } from "./log.js";
import { BOT, withRepository } from "./repository.js";
import type { Step } from "./step.js";

const NO_RUN =
  "A commit made with the workflow's own token starts no new run by itself. If the checks must run again, " +
  "approve the run where GitHub offers one, or push again.";

export const notCommitted = (...remarks: string[]): Committed => ({ remarks });

export const authorOf = ({ api }: Step): string =>
  `${api.scope.title.replace(/[<>\p{Cc}]/gu, "")} ${BOT.slice(BOT.indexOf("<"))}`;

/** Runs `work`, and turns its failure into a remark. `what` is "the fixes" or "the baseline". */
export async function tryCommit(
  step: Step,
  what: string,
  work: (scratch: Scratch) => Promise<Committed | "moved">,
): Promise<Committed | "moved"> {
  try {
    return await withRepository(step, work);
  } catch (error) {
    const reason = step.log.redact(explain(error));
    step.log.warning(`Could not commit ${what}: ${reason}`);
    const text = textWithSettingsLinks(reason.replace(/\.?\nhelp: /, ". "), step.repositoryUrl);
    return { remarks: [`⚠️ **docmend could not commit ${what}:** ${text}`], isRefused: true };
  }
}

/** `sentence` is completed by the link to the commit. */
export async function announce(
  { api, repositoryUrl }: Step,
  commit: string,
  sentence: string,
): Promise<Committed> {
  const startsRun = (await api.login()) !== WORKFLOW_LOGIN;
  return {
    commit,
    remarks: [`${sentence} as [${commit.slice(0, 7)}](${repositoryUrl}/commit/${commit}).`],
    next: `pull that commit into your branch. ${startsRun ? "It starts a new run." : NO_RUN}`,
  };
}

export async function removeLabel({ api, attempts }: Step, pull: PullRequest, name: string): Promise<void> {
  const unlabel = () => api.octokit.issues.removeLabel({ ...api.repo, issue_number: pull.number, name });
  await attempts.try("remove the label", () => remove(unlabel), "pull-requests");
}
