import { UserError } from "../diagnostics/errors.js";
import type { Outcome } from "./outcome.js";
/** What one job leaves for `command: report`. Code from a pull request may have written it. */
export interface StoredReport {
    /** The commit that the run was for: a pull request's head. */
    head: string;
    /** Only to choose among pull requests that are known to have this head. */
    pull?: number | undefined;
    outcome: Outcome;
}
/** Long texts are cut, since no annotation shows more. A fix stays whole. */
export declare function encodeReport(report: StoredReport): string;
export declare const refuseReport: (name: string, fault: string) => UserError;
export declare function decodeReport(name: string, json: string): StoredReport;
