import type { Config } from "../config/schema.js";
import type { Outcome } from "../github/outcome.js";
import type { SourceFile } from "../source/source-file.js";
import type { PullRequest } from "./event.js";
import type { Published } from "./publishing.js";
import { type Changes } from "./pull-request.js";
import type { Step } from "./step.js";
/** An outcome, and all that its outlets need. */
export interface Delivery {
    outcome: Outcome;
    /** Every check ran, so a finding that is absent is gone. */
    isComplete: boolean;
    pull: PullRequest | undefined;
    /** The files that the fixes are for. */
    files: ReadonlyMap<string, SourceFile>;
    changes: Changes | undefined;
    site?: Published | undefined;
    /** Only the job that found the fixes has the configuration, and only that job may commit them. */
    templates?: Config["templates"] | undefined;
    /** The outcome was read from artifacts. */
    isRelayed?: boolean;
}
/** Takes an outcome to the pull request, a check run, an artifact and the job summary, as far as each is open. */
export declare function deliver(step: Step, delivery: Delivery): Promise<void>;
