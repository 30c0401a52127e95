import { type Diagnostic, type DoctestCounts, type Report } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../source/source-file.js";
import { type Style } from "./style.js";
export interface Sources {
    get(path: string): SourceFile | undefined;
}
export declare function renderDiagnostic(diagnostic: Diagnostic, sources: Sources, style: Style): string;
export declare const examplesRun: ({ passed, failed, skipped }: DoctestCounts) => string;
/** The closing count, in plain text. */
export declare function summarize({ doctests, diagnostics }: Report): string;
export declare function renderReport(report: Report, sources: Sources, style: Style): string;
