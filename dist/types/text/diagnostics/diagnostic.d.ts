import type { Fix } from "../fix.js";
import type { Location } from "../source-file.js";
export type Severity = "error" | "warning";
export interface RelatedPlace {
    file: string;
    line: number;
    message: string;
}
/** One finding. Every outlet (terminal, JSON, SARIF, annotation, review) renders this. */
export interface Diagnostic extends Location {
    rule: string;
    severity: Severity;
    /** One line that makes sense alone. */
    message: string;
    /** The next step. */
    help?: string;
    /** Further facts, each of one or more lines: a traceback, what a filter matched. */
    notes?: string[];
    related?: RelatedPlace[];
    /** Warnings of one rule that have the same text here are merged into the first. Reports leave it out. */
    cause?: string;
    /** For a doctest: its code, without prompts. */
    example?: string;
    /** For a doctest: the output that the text holds, and the output of the run. */
    expected?: string;
    actual?: string;
    /** Diagnostics whose edits share a line carry the same fix. */
    fix?: Fix;
}
export interface DoctestCounts {
    passed: number;
    failed: number;
    skipped: number;
}
/** An example that was not judged, or a file that seems to hold examples but was not read. */
export interface Unchecked {
    file: string;
    line: number;
    /** "needs a browser". */
    reason: string;
}
/** The reason of every example in a run that was told to run none. */
export declare const TURNED_OFF = "was not run, since doctests are turned off";
/** How the note starts that a run says before all else: the project needs a `builder`. */
export declare const CANNOT_BUILD = "docmend cannot build this";
/** What `--format json` prints. */
export interface Report {
    version: 1;
    doctests: DoctestCounts;
    diagnostics: Diagnostic[];
    /** How many more findings there are, which the baseline records. */
    baselined?: number;
    unchecked: Unchecked[];
    /** Remarks on the run that belong to no line, such as "no doctests found". */
    notes: string[];
}
/** Collects what a stage finds. */
export interface Findings {
    report(diagnostic: Diagnostic): void;
    note(remark: string): void;
}
export declare const compareText: (a: string, b: string) => number;
export declare const byPlace: (a: Diagnostic, b: Diagnostic) => number;
export declare const countBySeverity: (diagnostics: readonly Diagnostic[], severity: Severity) => number;
