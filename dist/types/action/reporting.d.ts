import type { Step } from "./step.js";
/** `command: report`: posts what earlier jobs or an earlier run found. It runs and commits nothing. */
export declare function runReport(step: Step): Promise<boolean>;
