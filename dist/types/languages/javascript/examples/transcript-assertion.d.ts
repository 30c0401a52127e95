import type { Outcome } from "../../../doctest/model.js";
import type { Range, TextEdit } from "../../../source/text.js";
import type { Comparison } from "../../language.js";
import type { Assertion } from "./example.js";
export interface Transcript {
    /** After a prompt the value is printed too. A script shows it only if it prints nothing else. */
    form: "prompt" | "script";
    expected: string;
    /** As `replaceLines` takes it. */
    region: Range;
    /** What stands before each line: its indentation, and `// ` where the output is in comments. */
    margin: string;
}
export declare const showsError: (expected: string) => boolean;
/** Lines of output below a prompt, or below `// output`. */
export declare class TranscriptAssertion implements Assertion {
    #private;
    private readonly transcript;
    constructor(transcript: Transcript);
    matches(outcome: Outcome, comparison: Comparison): boolean;
    show(outcome: Outcome): string;
    correct(outcome: Outcome, { block }: Comparison): TextEdit[];
}
