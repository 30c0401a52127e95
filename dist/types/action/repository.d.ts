import type { Remote } from "../deploy/git/remote.js";
import { Scratch } from "../deploy/git/scratch.js";
import type { Environment } from "../doctest/environment.js";
import type { ActionRun } from "./run.js";
/** The author under which GitHub shows a workflow's commits. */
export declare const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";
export declare const repositoryUrlOf: ({ context }: Pick<ActionRun, "context">) => string;
/** The workflow's own repository, reached with the step's token. */
export declare const remoteOfRun: (run: ActionRun) => Remote;
/** For git: without the runner's tokens, and with no prompt that would hang the job. */
export declare function gitEnvironmentOfRun({ options, inputs }: ActionRun): Environment;
/** Lends `work` a private repository that reaches this one with the token. */
export declare const withRepository: <Result>(run: ActionRun, work: (scratch: Scratch) => Promise<Result>) => Promise<Result>;
