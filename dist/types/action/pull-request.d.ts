import type { Delivery } from "./delivery.js";
import type { PullRequest } from "./event.js";
import type { Step } from "./step.js";
/** GitHub's diff of each changed file. It gives none for a large change or a pure rename. */
export type Changes = ReadonlyMap<string, string | undefined>;
export declare function readChanges({ api, attempts }: Step, { number }: PullRequest): Promise<Changes | undefined>;
/** Commits or suggests the fixes, and updates the summary comment. Resolves to remarks for the job summary. */
export declare function updatePullRequest(step: Step, delivery: Delivery, pull: PullRequest): Promise<string[]>;
