import type { Diagnostic } from "../diagnostics/diagnostic.js";
/** For a job's log: a backslash breaks up `::` at the start of a line, and `##[` anywhere. */
export declare const withoutCommands: (text: string) => string;
/** All that a finding says, as plain text without its place. */
export declare function describe({ message, expected, actual, related, notes, help }: Diagnostic): string;
export interface AnnotationPlace {
    file?: string;
    startLine?: number;
    endLine?: number;
    startColumn?: number;
    endColumn?: number;
}
/** GitHub takes columns only within one line, and its last column is inside the span. */
export declare function placeOf({ file, line, column, endLine, endColumn }: Diagnostic): AnnotationPlace;
export declare const titleOf: ({ rule }: Diagnostic) => string;
/** A file's path as part of a URL, also inside a Markdown link. */
export declare const urlPathOf: (path: string) => string;
