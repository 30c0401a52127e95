import type { Fix } from "../source/fix.js";
import type { Location } from "../source/source-file.js";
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
/** What `--format json` prints. */
export interface Report {
    version: 1;
    doctests: DoctestCounts;
    diagnostics: Diagnostic[];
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
