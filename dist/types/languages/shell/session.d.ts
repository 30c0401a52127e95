import type { CodeBlock, Example } from "../../doctest/model.js";
import { type Range } from "../../source/text.js";
import type { ReadContext } from "../language.js";
export interface ShellExample extends Example {
    indent: string;
    /** From the end of the command to the end of the expected output. */
    region: Range;
    want: string[];
    /** The next command reads `$?`, which is how a terminal shows a status. */
    statusIsRead: boolean;
}
export declare const PROMPT: RegExp;
export declare const STATUS_LINE: RegExp;
export declare function splitSession(block: CodeBlock, context: ReadContext): ShellExample[];
