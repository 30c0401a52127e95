import type { Origin } from "../../site/nodes.js";
/** A finished `.tex`, and for each of its lines the Markdown line that it came from. */
export interface TexSource {
    text: string;
    originAt(line: number): Origin | undefined;
}
/** Marks are put among the TeX as it is composed; line numbers are known only at the end. */
export declare class Origins {
    #private;
    /** Starts a new line of TeX, without adding a space to the page. What follows comes from `origin`. */
    mark(origin: Origin | undefined): string;
    finish(marked: string): TexSource;
}
/** For TeX that an author wrote, which must not be taken for a mark. */
export declare const withoutMarks: (tex: string) => string;
