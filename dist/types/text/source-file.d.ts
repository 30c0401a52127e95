import { type Encoding } from "./encoding.js";
import { type Range } from "./text.js";
/** Lines and columns start at 1. Columns count UTF-16 units, and `endColumn` is just past the end. */
export interface Location {
    file: string;
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
/** A file's text as it was read: line endings untouched, byte-order mark removed. */
export declare class SourceFile {
    #private;
    /** Relative to the repository, with `/`. */
    readonly path: string;
    readonly text: string;
    readonly encoding: Encoding;
    constructor(
    /** Relative to the repository, with `/`. */
    path: string, text: string, encoding?: Encoding);
    /** Counts the empty line after a final newline too. */
    get lineCount(): number;
    lineAt(offset: number): number;
    lineStart(line: number): number;
    /** Lines `first` to `last`, with their endings. */
    lines(first: number, last?: number): string;
    /** Each line without its ending. */
    lineTexts(first: number, last: number): string[];
    lineText(line: number): string;
    /** Empty for a last line that has none. */
    lineEnding(line: number): string;
    locate({ start, end }: Range): Location;
    withText(text: string): SourceFile;
}
/** For a finding about a whole file, or one line of it. */
export declare function startOf(file: string, line?: number, column?: number): Location;
