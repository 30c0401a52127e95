import type { Extension } from "micromark-util-types";
/** The labels that a text defines, in lower case; those of footnotes start with `^`. */
export type Labels = ReadonlySet<string>;
/** A likely superset, which saves parsing most segments twice. */
export declare function guessLabels(text: string): Labels;
/** Answers the parser's questions about labels from those of the whole text, and remembers the answers. */
export declare class LabelOracle {
    #private;
    readonly extension: Extension;
    constructor(labels: Labels);
    agreesWith(labels: Labels): boolean;
}
