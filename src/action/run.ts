import type { context } from "@actions/github";
import type { Octokit } from "@octokit/rest";
import type { Options } from "../project/options.js";

export interface Inputs {
  token: string;
  root: string;
  config: string;
  command: "auto" | "check" | "build" | "deploy" | "report";
  suggest: boolean;
  fix: "never" | "label" | "always";
  deploy: "auto" | "branch" | "pages" | "false";
  preview: boolean;
  shard: string;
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
}
