import { type Line } from "../../source/text.js";
/** The `#@if` that a line is under, by its index, and the value that lets the line run. */
export type Guard = [condition: number, wanted: boolean];
export interface Input {
    lines: Line[];
    /** Not always adjacent: comments and further input may come between. */
    output: Line[];
    guard?: Guard;
}
export interface Transcript {
    conditions: Line[];
    /** `#@local` and `#@exec`. */
    commands: {
        line: Line;
        guard?: Guard;
    }[];
    inputs: Input[];
    /** The first line that `Test` would refuse or misread. */
    fault?: {
        line: Line;
        message: string;
        help: string;
    };
}
export declare function readTranscript(lines: readonly Line[], strict: boolean): Transcript;
