import type { Config } from "../model/config/schema.js";
import type { Options } from "../model/options.js";
import type { Report } from "../text/diagnostics/diagnostic.js";
import type { SourceStore } from "../text/source-store.js";
import { type Analysis } from "./analyze.js";
/** What `check` found. */
export interface CheckResult {
    report: Report;
    /** The files as they were tested. The report's lines and fixes refer to these. */
    sources: SourceStore;
    config: Config;
}
export declare function resultOf(analysis: Analysis): CheckResult;
/** Runs every check and doctest. Writes no site and changes no source. */
export declare function check(options: Options): Promise<CheckResult>;
