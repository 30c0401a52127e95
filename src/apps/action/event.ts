import type { ActionRun } from "./run.js";

export const FIX_LABEL = "docmend:fix";

export interface PullRequest {
  number: number;
  /** The commit that this run is for. */
  head: string;
  branch: string;
  isFork: boolean;
}

/** The run whose end started this one. */
export interface EarlierRun {
  id: number;
  event: string;
  head_sha: string;
  head_branch: string;
  head_repository: { full_name: string; owner: { login: string } } | null;
}

export interface EventFacts {
  /** Only for the event `pull_request`, whose checkout holds the pull request. */
  pull: PullRequest | undefined;
  earlierRun: EarlierRun | undefined;
  isClosing: boolean;
  /** The label that asks for fixes was just added. */
  asksForFixes: boolean;
  /** Only some other label was added or removed, which changes no verdict. */
  isRelabelling: boolean;
  /** The run has secrets and a token that can write, although a stranger may have started it. */
  isPrivileged: boolean;
}

export function readEvent({ eventName, payload }: ActionRun["context"]): EventFacts {
  const { action, pull_request: request } = payload;
  const isForeign = (repository: { full_name: string } | null): boolean =>
    repository?.full_name !== payload.repository?.full_name;
  const pull =
    eventName === "pull_request" && request
      ? {
          number: request.number,
          head: request.head.sha,
          branch: request.head.ref,
          isFork: isForeign(request.head.repo),
        }
      : undefined;
  const earlierRun: EarlierRun | undefined = eventName === "workflow_run" ? payload.workflow_run : undefined;
  const asksForFixes = action === "labeled" && payload.label?.name === FIX_LABEL;
  return {
    pull,
    earlierRun,
    isClosing: request !== undefined && action === "closed",
    asksForFixes,
    isRelabelling: pull !== undefined && !asksForFixes && (action === "labeled" || action === "unlabeled"),
    isPrivileged:
      eventName === "pull_request_target" ||
      (earlierRun !== undefined && isForeign(earlierRun.head_repository)),
  };
}
