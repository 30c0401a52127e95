import type { Fix } from "../source/fix.js";
import type { LineRange } from "../source/patch.js";
import type { SourceFile } from "../source/source-file.js";
/** Lines without their endings, in the place of a range. An insertion's `endLine` is `line - 1`. */
interface Replacement extends LineRange {
    lines: string[];
}
export interface Suggestion extends Replacement {
    file: SourceFile;
}
/**
 * The runs of lines in a file's `patch` that one suggestion can span: inside a hunk, and with no removed line
 * between them, since GitHub cannot commit a suggestion across one.
 */
export declare function stretchesOf(patch: string): LineRange[];
/** Spells the fixes of one file as suggestions that GitHub would commit to the same bytes. */
export declare class Suggester {
    #private;
    private readonly file;
    private readonly stretches;
    constructor(file: SourceFile, stretches: readonly LineRange[], fixes: readonly Fix[]);
    /** One suggestion, or one for each side of a removed line. Undefined if the fix must go another way. */
    suggest(fix: Fix): Suggestion[] | undefined;
}
export {};
