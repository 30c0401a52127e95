import type { Highlight } from "./highlight.js";
/** The inside of a code block: highlighted, with prompts, output and marked lines set apart. It is pure. */
export declare function renderCode(code: string, tag: string, marked: readonly number[], highlight: Highlight): string;
