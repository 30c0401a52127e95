import { type Report } from "../diagnostics/diagnostic.js";
import { type Outcome } from "../github/outcome.js";
import type { SourceFile } from "../source/source-file.js";
import type { Changes } from "./pull-request.js";
import type { Step } from "./step.js";
export declare function setOutputs({ temp }: Step, report: Report): void;
/** The log holds every finding in full, whatever else is cut or refused. */
export declare function logOutcome({ log }: Step, outcome: Outcome, files: ReadonlyMap<string, SourceFile>): void;
/** Shows as many findings as the runner keeps, those in changed files first, and marks them as shown. */
export declare function annotate({ log, options }: Step, { findings }: Outcome, changes: Changes | undefined): void;
