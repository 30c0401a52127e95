import type { CommandLine } from "./command-line.js";
import type { FilePlan } from "./fix-plan.js";
import type { Remembered } from "./history.js";
import type { Finding, Outcome } from "./outcome.js";
import type { Scope } from "./scope.js";

export const FIX_LABEL = "docmend:fix";
export const BASELINE_LABEL = "docmend:baseline";

/** GitHub's diff of each changed file. It gives none for a large change or a pure rename. */
export type Changes = ReadonlyMap<string, string | undefined>;

export interface PublishedSite {
  url: string;
  changedPages: readonly { title: string; url: string }[];
  state: "published" | "pending" | "unserved" | "skipped";
  /** Why the site is not on the web, and which setting to change. */
  problem?: string | undefined;
}

/** What became of a request to commit to the pull request's branch. */
export interface Committed {
  /** Undefined if nothing was committed. */
  commit?: string;
  /** It was asked for, and could not be done. */
  isRefused?: boolean;
  /** Markdown that says what happened. */
  remarks: string[];
  /** Markdown that completes "Next:", after a commit. */
  next?: string;
}

/** All that a summary is made from. */
export interface Summary {
  outcome: Outcome;
  scope: Scope;
  commandLine: CommandLine;
  repositoryUrl: string;
  runUrl: string;
  /** The job summary lists what is unchecked, and the others refer to it. */
  place: "comment" | "check run" | "job summary";
  isPull: boolean;
  changes: Changes | undefined;
  /** Whether a label gets a commit: at once, only in a run that is started by hand, or not at all. */
  labels: "work" | "need a rerun" | "do nothing";
  committed?: Committed | undefined;
  plans: readonly FilePlan[];
  mended: readonly Remembered[];
  site?: PublishedSite | undefined;
  /** Our own Markdown, to close with. */
  remarks: readonly string[];
}

/** Errors before warnings, and of each those in changed files first. */
export function byUrgency({ outcome, changes }: Pick<Summary, "outcome" | "changes">): Finding[] {
  const rank = ({ severity, file }: Finding): number =>
    (severity === "error" ? 0 : 2) + (changes?.has(file) ? 0 : 1);
  return outcome.findings.toSorted((a, b) => rank(a) - rank(b));
}
