import { type Fix } from "./fix.js";
import type { SourceFile } from "./source-file.js";
/** Whether a text patch can carry changes of this file. Git takes UTF-16 for binary, and CR alone for no line end. */
export declare const isPatchable: (file: SourceFile) => boolean;
/** Lines `line` to `endLine`. */
export type LineRange = Pick<Fix, "line" | "endLine">;
/** Fixes that lie close together, and the lines that they span with their context. */
export interface Hunk extends LineRange {
    fixes: Fix[];
}
export declare const lastLineOf: (file: SourceFile) => number;
/** Context stops short of `avoid`, so that the patch applies whether or not those lines were changed first. */
export declare function hunksOf(file: SourceFile, fixes: readonly Fix[], avoid?: readonly LineRange[]): Hunk[];
/** A patch of one file for `git apply`, made straight from the fixes, so in linear time. */
export declare function patchOf(file: SourceFile, fixes: readonly Fix[], avoid?: readonly LineRange[]): string;
