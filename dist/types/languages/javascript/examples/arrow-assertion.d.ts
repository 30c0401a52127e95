import type { Outcome } from "../../../doctest/model.js";
import { type TextEdit } from "../../../source/text.js";
import type { Comparison } from "../../language.js";
import type { Setting } from "../values/expectation.js";
import { type ArrowComment } from "./arrow-comments.js";
import type { Assertion } from "./example.js";
/** `// => value` and `// throws Error`. */
export declare class ArrowAssertion implements Assertion {
    #private;
    private readonly comment;
    private readonly setting;
    /** The code that the comment is about, whose quotes are a hint. */
    private readonly code;
    constructor(comment: ArrowComment, setting: Setting, 
    /** The code that the comment is about, whose quotes are a hint. */
    code: string);
    matches(outcome: Outcome, comparison: Comparison): boolean;
    skips(outcome: Outcome, comparison: Comparison): boolean;
    show(actual: Outcome, comparison: Comparison): string;
    correct(outcome: Outcome, comparison: Comparison): TextEdit[];
}
