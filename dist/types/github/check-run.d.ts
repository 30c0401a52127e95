import { type Api } from "./api.js";
import { type Finding, type Outcome } from "./outcome.js";
/** A commit, and the pull request that it is the head of. */
export interface Subject {
    commit: string;
    pull?: number | undefined;
}
export interface Verdict {
    errors: number;
    warnings: number;
}
/**
 * What earlier runs found in this commit. Undefined if they disagree, as the jobs of a matrix can, or if the last
 * failed for a reason that may have passed.
 */
export declare function earlierVerdict(api: Api, subject: Subject): Promise<Verdict | undefined>;
/** Those that no workflow command has shown, and that have a line to be shown at. */
export declare const unannotated: (findings: readonly Finding[]) => Finding[];
/** Records the verdict, with the annotations that the runner had no room for. A rerun adds only what is missing. */
export declare function postCheckRun(api: Api, subject: Subject, outcome: Outcome, summary: string): Promise<void>;
