import type { CodeBlock, Example } from "../../doctest/model.js";
import { type Range } from "../../source/text.js";
import type { ReadContext } from "../language.js";
export interface GapExample extends Example {
    indent: string;
    want: string[];
    /** Each run of output lines, from the end of the line above it. There is at least one, perhaps empty. */
    regions: Range[];
}
export declare function splitSession({ text, options }: CodeBlock, context: ReadContext): GapExample[];
