import type { Options } from "../../model/options.js";
import type { CheckResult } from "../check.js";
import { type Run } from "./comparison.js";
/** What `baseline` wrote. The report holds the findings that no baseline takes, such as a missing interpreter. */
export interface BaselineResult extends CheckResult {
    /** The file, relative to the repository. */
    path: string;
    entries: number;
    /** How many earlier entries occur no longer. */
    dropped: number;
}
/** A baseline that is yet to be written. */
export interface Recording extends Pick<BaselineResult, "report" | "path" | "entries" | "dropped"> {
    text: string;
}
/** The baseline that would hold all the findings of a run. */
export declare function recordingOf(run: Run, options: Options): Promise<Recording>;
/** Records today's findings, so that later runs report only new ones. It builds, since writers find faults too. */
export declare function baseline(options: Options): Promise<BaselineResult>;
