import { type Expression } from "../../doctest/documenter-options.js";
import type { Range } from "../../source/text.js";
import type { Block } from "../draft.js";
import { type Spot } from "../passage.js";
/** The text of a string literal that interpolates nothing. */
export declare function literalText(expression: string): string | undefined;
/** A name, written bare, as a symbol or as a string. */
export declare function literalName(expression: string): string | undefined;
/** The `Key = value` lines of a block. A value is a Julia literal; one that is computed gives a warning. */
export declare class Settings {
    #private;
    private readonly block;
    /** A value could not be read, so what the block shows may differ from what was meant. */
    doubtful: boolean;
    constructor(block: Block, keys: readonly string[]);
    spotOf(range: Range): Spot;
    expression(key: string): Expression | undefined;
    /** `kind` completes "must be …". */
    value<Value>(key: string, kind: string, read: (expression: string) => Value | undefined): Value | undefined;
    flag(key: string): boolean | undefined;
    /** Each item with its `text` read. Undefined unless all can be. */
    list(key: string, kind: string, read: (expression: string) => string | undefined): Expression[] | undefined;
    refuse(key: string, kind: string, written: Expression): void;
}
