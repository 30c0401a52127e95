import { Collector } from "../diagnostics/collector.js";
import type { DoctestCounts, Report } from "../diagnostics/diagnostic.js";
import type { Options } from "../project/options.js";
import { type Project } from "../project/project.js";
import type { Site } from "../site/model.js";
/** A run of the checks. Writers may add findings before the report is made. */
export interface Analysis {
    project: Project;
    site: Site;
    findings: Collector;
    counts: DoctestCounts;
}
export declare function analyze(options: Options): Promise<Analysis>;
export declare function reportOf({ project, findings, counts }: Analysis): Report;
