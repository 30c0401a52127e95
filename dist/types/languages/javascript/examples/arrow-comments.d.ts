import { type Line, type Range } from "../../../source/text.js";
import { type Expectation, type Setting } from "../values/expectation.js";
/** An assertion comment, with the comment lines that continue it. The range is all of those. */
export interface ArrowComment extends Range {
    expectation: Expectation;
    /** What stands before the expectation: `// => `, `// throws `. */
    marker: string;
    /** The part of each line that belongs to the expectation. */
    parts: Line[];
    /** How many of those lines have an arrow. */
    arrows: number;
    /** The comment lines right below, which may be more output or a remark. */
    tail: Line[];
}
/** Text that continues on the next line stands under the start of what follows `// => `. */
export declare const ALIGNED = "//    ";
export declare const isArrow: (comment: string) => boolean;
export declare const isAssertion: (comment: string) => boolean;
/** Reads the first of a run of comments on consecutive lines, which is an assertion. */
export declare function readArrowComment([first, ...below]: readonly [Line, ...Line[]], setting: Setting): ArrowComment;
/** The place in the block of an offset in the expectation's text. */
export declare function offsetIn({ parts, end }: ArrowComment, offset: number): number;
