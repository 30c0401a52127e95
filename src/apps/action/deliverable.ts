import type { Config } from "../../model/config/schema.js";
import type { SourceFile } from "../../text/source-file.js";
import type { Outcome } from "../github/outcome.js";
import type { Changes, Committed } from "../github/summary-facts.js";
import type { PullRequest } from "./event.js";
import type { Published } from "./publishing.js";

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
  committed?: Committed | undefined;
  /** Only the job that found the fixes has the configuration, and only that job may commit them. */
  templates?: Config["templates"] | undefined;
  /** The outcome was read from artifacts. */
  isRelayed?: boolean;
}
