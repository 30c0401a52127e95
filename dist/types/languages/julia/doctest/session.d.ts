import type { CodeBlock, Example } from "../../../doctest/model.js";
import { type Range } from "../../../source/text.js";
import type { ReadContext } from "../../language.js";
export interface JuliaExample extends Example {
    isScript: boolean;
    /** From the end of the line above the expected output to the end of that output. */
    region: Range;
    /** Lines to write before a new output, and in place of an empty one. */
    padding: {
        before: string[];
        ifEmpty: string[];
    };
}
export declare const PROMPT = "julia> ";
export declare const CONTINUATION: string;
/** A block with a prompt is a session, and one with `# output` a script. */
export declare function splitDoctest(block: CodeBlock, context: ReadContext): JuliaExample[];
