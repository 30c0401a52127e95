import type { Options } from "../model/options.js";
import type { Site } from "../model/site.js";
import type { Project } from "../project/project.js";
import { Collector } from "../text/diagnostics/collector.js";
import { type DoctestCounts, type Report, type Unchecked } from "../text/diagnostics/diagnostic.js";
import type { Built } from "./builder/run.js";
/** A run of the checks. Writers may add findings before the report is made. */
export interface Analysis {
    project: Project;
    site: Site;
    findings: Collector;
    counts: DoctestCounts;
    unchecked: Unchecked[];
    /** What the project's `builder` made, if it has one. */
    built?: Built | undefined;
}
/** What a build is to write. */
export interface Wanted {
    formats?: readonly string[] | undefined;
}
export declare const analyze: (options: Options, wanted?: Wanted) => Promise<Analysis>;
export declare function reportOf({ project, findings, counts, unchecked }: Analysis): Report;
