import type { SourceFile } from "./source-file.js";
import { type TextEdit } from "./text.js";
/** Replaces lines `line` to `endLine` whole. `text` holds the line endings, in the file's own form. */
export interface Fix {
    line: number;
    endLine: number;
    text: string;
}
/** The smallest fix that makes these edits of a file. An insertion repeats the line above it. */
export declare function fixFromEdits(file: SourceFile, edits: readonly TextEdit[]): Fix;
/** In order, without repeats. A fix that overlaps an earlier one is left for the next run. */
export declare function distinctFixes(fixes: readonly Fix[]): Fix[];
/** The file's text with the fixes made. */
export declare function applyFixes(file: SourceFile, fixes: readonly Fix[]): string;
