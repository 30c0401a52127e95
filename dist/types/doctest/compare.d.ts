import type { Comparison } from "../languages/language.js";
import type { Project } from "../project/project.js";
import type { Doctest } from "./discover.js";
import { type Filtered } from "./filters.js";
export interface TracedComparison extends Comparison {
    /** What the filters did at the latest call of `filter`. */
    latest?: Filtered;
}
export declare function comparisonFor(doctest: Doctest, project: Project): TracedComparison;
