import type { Dialect } from "../config/schema.js";
import type { Diagnostic, Findings, RelatedPlace } from "../diagnostics/diagnostic.js";
import type { Docstring } from "../languages/api.js";
import { type Fix } from "../source/fix.js";
import { type MappedText } from "../source/mapped-text.js";
import type { Range } from "../source/text.js";
/** A text that is parsed as a whole: a Markdown file, or a docstring. */
export interface Passage {
    text: MappedText;
    dialect: Dialect;
    /** The checks of Markdown syntax apply. */
    markdown: boolean;
    docstring?: Docstring;
    /** The line of the page that includes the docstring. */
    includedAt?: Spot;
    findings: Findings;
}
/** A place in a passage. */
export interface Spot extends Range {
    passage: Passage;
}
export type Finding = Pick<Diagnostic, "rule" | "message" | "help" | "related" | "fix" | "notes"> & Partial<Pick<Diagnostic, "severity">>;
export declare function placeOf(spot: Spot, message: string): RelatedPlace;
/** The spot of a range of `part`, which is a slice of a passage such as a fence's content. */
export declare const spotIn: (passage: Passage, part: MappedText, { start, end }: Range) => Spot;
/** Reports an error, unless the finding says otherwise. In a docstring it names that, and the including page. */
export declare function report(spot: Spot, finding: Finding): void;
/** A finding that only running code could settle. The message says what, and why. */
export declare const doubt: (message: string, help: string) => Finding;
export declare function reportDoubt(spot: Spot, message: string, help: string): void;
/** The fix that writes `text` at a spot, where the host allows it. */
export declare function fixAt({ passage, start, end }: Spot, text: string): {
    fix?: Fix;
};
