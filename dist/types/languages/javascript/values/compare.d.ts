import type { Outcome } from "../../../doctest/model.js";
import type { Comparison } from "../../language.js";
import type { Observation } from "../steps.js";
import type { Expectation } from "./expectation.js";
import { type Style } from "./style.js";
export declare const observationOf: ({ data }: Outcome) => Observation;
/** Without what an editor would strip from the ends of lines. */
export declare const tidy: (text: string) => string;
/** What would end a comment's line, or be lost or invisible in one. */
export declare const UNWRITABLE: RegExp;
/** Inside a doc comment, `*\/` is how one writes what would close it. */
export declare const escapeCloser: (text: string) => string;
export declare function sameText(expected: string, actual: string, comparison: Comparison): boolean;
/** The value as it would stand in place of the old one. */
export declare function shownValue({ printed, dated }: Observation, style: Style): string;
/** `asText`: the value was printed, so a string stands without its quotes whatever it looks like. */
export declare function matchesValue({ whole, value, expression, literal }: Expectation, seen: Observation, { style, asText }: {
    style: Style;
    asText: boolean;
}, comparison: Comparison): boolean;
/** The class and the message that a text names, where it names them. */
export declare function claimOf(text: string): {
    name?: string;
    message?: string;
};
export declare function matchesError({ whole, value }: Expectation, outcome: Outcome, comparison: Comparison): boolean;
