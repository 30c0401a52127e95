import type { Example, Outcome } from "../../../doctest/model.js";
import type { Range, TextEdit } from "../../../source/text.js";
import type { Comparison } from "../../language.js";
import type { StepData } from "../steps.js";
/** How one form of assertion is judged and corrected. */
export interface Assertion {
    matches(outcome: Outcome, comparison: Comparison): boolean;
    /** Only the run shows that there is nothing to judge. */
    skips?(outcome: Outcome, comparison: Comparison): boolean;
    show(outcome: Outcome, comparison: Comparison): string;
    correct(outcome: Outcome, comparison: Comparison): TextEdit[];
}
export interface JsExample extends Example {
    data?: StepData;
    assertion?: Assertion;
}
export declare const codeExample: (input: string, range: Range, data: StepData) => JsExample;
export declare const skippedExample: (range: Range) => JsExample;
