import { type Line } from "../../../source/text.js";
import type { StepData } from "../steps.js";
import type { JsExample } from "./example.js";
import { type Transcript } from "./transcript-assertion.js";
/** `lines` is the output, which follows the input from `start` to `end`. */
export declare function transcriptExample(input: {
    code: string;
    start: number;
    end: number;
}, { form, lines, margin }: Pick<Transcript, "form" | "margin"> & {
    lines: readonly Line[];
}, data: StepData): JsExample;
/** The prompts of a block that opens with `> `; undefined for any other block. */
export declare function splitPrompts(text: string): JsExample[] | undefined;
/** The code of a session that gives its results in comments and not below its prompts, at the same offsets. */
export declare function withoutPrompts(text: string): string | undefined;
export interface ScriptLayout {
    marker: Line;
    lines: Line[];
    margin: string;
}
/** The `// output` line of a script, and the output below it, which may be in comments or bare. */
export declare function findOutput(text: string): ScriptLayout | undefined;
