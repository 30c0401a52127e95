import { BASELINE_LABEL, FIX_LABEL } from "../github/summary-facts.js";
import type { ActionRun } from "./run.js";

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
  addedLabel: string | undefined;
  /** The pull request's labels at the time of the event. */
  labels: string[];
  /** A label was added or removed, and none of ours is waiting, so the verdict is the same. */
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
  const addedLabel: string | undefined = action === "labeled" ? payload.label?.name : undefined;
  const labels: string[] = request?.labels?.map(({ name }: { name: string }) => name) ?? [];
  const isAsked = [addedLabel, ...labels].some((name) => name === FIX_LABEL || name === BASELINE_LABEL);
  return {
    pull,
    earlierRun,
    isClosing: request !== undefined && action === "closed",
    addedLabel,
    labels,
    isRelabelling: pull !== undefined && !isAsked && (action === "labeled" || action === "unlabeled"),
    isPrivileged:
      eventName === "pull_request_target" ||
      (earlierRun !== undefined && isForeign(earlierRun.head_repository)),
  };
}
