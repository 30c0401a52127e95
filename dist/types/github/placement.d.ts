import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Fix } from "../source/fix.js";
import type { SourceFile } from "../source/source-file.js";
import type { Finding } from "./outcome.js";
/** A file as it was tested, and as the head has it. */
export declare class FilePair {
    #private;
    readonly tested: SourceFile;
    readonly head: SourceFile;
    constructor(tested: SourceFile, head: SourceFile);
    /** The head's number for a tested line, if it has that line. */
    lineOf(line: number): number | undefined;
    /** Whether the head has tested lines `first` to `last` unchanged, `shift` lines further on. */
    agrees(first: number, last: number, shift: number): boolean;
    /**
     * How far the head has moved a span. Where a line occurs twice a diff may pair the wrong one, so any line of the
     * span can vouch for all of it. Failing that, its first line decides.
     */
    shiftOf(first: number, last: number): number | undefined;
    /** A fix of lines on which both agree, with the head's numbers and line endings. */
    move({ line, endLine, text }: Fix, shift: number): Fix;
}
/** By the path in the checkout. A file that was never read as text has no entry, and keeps its lines. */
export type FilePairs = ReadonlyMap<string, FilePair | NonNullable<Finding["outside"]>>;
/** Moves a diagnostic to the head's lines. It keeps its fix only if the head has the very text that was tested. */
export declare function placeFinding({ fix, ...diagnostic }: Diagnostic, pairs: FilePairs): Finding;
