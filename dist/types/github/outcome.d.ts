import { type Diagnostic, type DoctestCounts } from "../diagnostics/diagnostic.js";
/** A diagnostic at the lines of the pull request's head. */
export interface Finding extends Diagnostic {
    /** Why the head lacks its lines. It then keeps those of the checkout, and has no fix. */
    outside?: "base" | "untracked";
    /** The text that the fix replaces. */
    replaces?: string;
    /** A workflow command has shown it, so a check run must not. */
    annotated?: boolean;
}
/** What a run of the checks came to, be it in this job or in earlier ones. */
export interface Outcome {
    /** The commit whose lines the findings count. */
    commit: string;
    /** The commit that was checked out: for a pull request, a trial merge. */
    tested: string;
    sitename: string;
    /** The template of the summary's heading. */
    header: string;
    doctests: DoctestCounts;
    findings: Finding[];
    notes: string[];
    /** What kept the checks from running in full. With any, an absent finding may still exist. */
    failures: string[];
}
export declare const OUTSIDE: {
    readonly base: "in lines that only the base branch has";
    readonly untracked: "in a file that git does not track here";
};
export declare const errorsOf: ({ findings }: Outcome) => number;
export declare const warningsOf: ({ findings }: Outcome) => number;
export declare const hasFailed: (outcome: Outcome) => boolean;
/** Each shard repeats the findings that no doctest made, and they are kept once. */
export declare function mergeOutcomes([first, ...others]: readonly [Outcome, ...Outcome[]]): Outcome;
