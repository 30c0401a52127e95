import type { Location, SourceFile } from "./source-file.js";
import { type Range, type TextEdit } from "./text.js";
/** Thrown where a text cannot be written in its host. The message completes "no fix, because …". */
export declare class Unspellable extends Error {
    readonly name = "Unspellable";
}
/** Rewrites `edit.text` as the parent must hold it. `lifted` is the place of the edit in the parent. */
export type Spelling = (edit: TextEdit, lifted: Range) => string;
/** A run of a text, starting at `at`, and the range of its parent that it came from. */
interface Piece extends Range {
    at: number;
    /** Copied unit for unit; otherwise the piece stands for its range as a whole, as an escape does. */
    verbatim: boolean;
    /** Its parent, where that is the text of an included file. */
    from?: MappedText;
}
/**
 * Text taken out of a file, with a map back to it. Layers stack: a fence in a quote in a string literal is
 * three of them. Diagnostics use the map forwards (`locate`) and fixes backwards (`toFileEdit`).
 * Line endings are always LF.
 */
export declare class MappedText {
    #private;
    readonly file: SourceFile;
    readonly text: string;
    private readonly parent;
    private readonly pieces;
    private readonly spell;
    /** Some of it may be written in another file than `file`. */
    readonly hasIncludes: boolean;
    private constructor();
    static of(file: SourceFile): MappedText;
    /** Two texts of one file with a line break between them. An edit must stay within one of the two. */
    static joined(first: MappedText, second: MappedText): MappedText;
    /** A new layer. `fill` copies and replaces ranges of this text, in ascending order. */
    derive(fill: (builder: PieceList) => void, spell?: Spelling): MappedText;
    /** As `derive`, but `fill` may insert the texts of other files. A part of the result belongs to the file that it starts in. */
    splice(fill: (builder: PieceList) => void, spell?: Spelling): MappedText;
    slice(start: number, end?: number): MappedText;
    fileRange(range: Range): Range;
    locate(range?: Range): Location;
    /** The edit of the file that makes this edit here. Throws `Unspellable`. */
    toFileEdit(edit: TextEdit): TextEdit;
}
export declare class PieceList {
    private readonly source;
    text: string;
    readonly pieces: Piece[];
    constructor(source: string);
    copy(start: number, end: number): void;
    /** Adds the text of an included file. Only `splice` takes it. */
    insert(from: MappedText): void;
    /** Adds `text` in place of a range, such as the character that an escape stands for. */
    put(text: string, start: number, end: number): void;
}
export {};
