import type { context } from "@actions/github";
import type { Octokit } from "@octokit/rest";
import type { Options } from "../../model/options.js";

export interface Inputs {
  token: string;
  root: string;
  config: string;
  command: "auto" | "check" | "build" | "deploy" | "report";
  suggest: boolean;
  comment: boolean;
  fix: "never" | "label" | "always";
  deploy: "auto" | "branch" | "pages" | "false";
  /** Empty if not given, as are `deployToken` and `deployKey`. */
  version: string;
  deployToken: string;
  deployKey: string;
  /** In seconds. */
  pagesTimeout: number;
  preview: boolean;
  shard: string;
  doctest: boolean;
  name: string;
}

/** Writes to the job's log. No text given to it can issue a workflow command. */
export interface Log {
  info(text: string): void;
  warning(text: string): void;
}

/** What one run of the action works with. */
export interface ActionRun {
  inputs: Inputs;
  context: typeof context;
  octokit: Octokit;
  log: Log;
  /** For the library. */
  options: Options;
  /** A folder for this step alone, which the runner removes after the job. */
  temp: string;
  /** Runs `cleanUp` if the job is cancelled, for up to 5 s. Call the result once that is no longer needed. */
  onCancel(cleanUp: () => Promise<unknown>): () => void;
}
