import type { PhrasingContent } from "mdast";
import type { Positioner } from "../../../../markdown/positions.js";
import { type Line, type Range } from "../../../../source/text.js";
import type { Block } from "../../../docstring-nodes.js";
/** What the readers of blocks share while one docstring is parsed. */
export interface Parser {
    blocks(lines: readonly Line[]): Block[];
    inline(range: Range): PhrasingContent[];
    at: Positioner;
}
/** Reads the block that starts at the cursor and moves past it, or leaves the cursor and returns nothing. */
export type BlockReader = (cursor: Cursor, parser: Parser) => Block[] | undefined;
export declare const isIndented: ({ text }: Line) => boolean;
export declare const rangeOfLines: (lines: readonly Line[]) => Range;
export declare const joined: (lines: readonly Line[]) => string;
/** The part of a line from a column on. */
export declare function from({ text, start, end }: Line, column: number): Line;
/** Without the indentation that they share, and without blank lines at either end. */
export declare function outdented(lines: readonly Line[]): Line[];
export declare class Cursor {
    readonly lines: readonly Line[];
    at: number;
    constructor(lines: readonly Line[]);
    get done(): boolean;
    /** Past the end, lines are blank. */
    peek(ahead?: number): Line;
    next(): Line;
    /** The next line that is not blank. */
    peekFilled(ahead?: number): Line;
    take(belongs: (line: Line) => boolean): Line[];
    skipBlank(): Line[];
    /** The indented and blank lines that follow, as they are. */
    takeIndented(): Line[];
    /** The rest of this line after a marker of `width` characters, and the indented lines below it. */
    takeItem(width: number): Line[];
}
