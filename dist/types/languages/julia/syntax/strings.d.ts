import { MappedText } from "../../../source/mapped-text.js";
import { type Range } from "../../../source/text.js";
import type { Literal } from "./tokens.js";
/** The text that stands in for the code of an interpolation; `range` is in the source. */
export type Interpolator = (code: string, range: Range) => string;
export interface StringValue {
    text: MappedText;
    /** Where in `text` interpolations were replaced. */
    interpolated: Range[];
}
/** The value of a literal in `source`, as Julia reads it. Edits are escaped and indented for the literal. */
export declare function stringValue(source: MappedText, literal: Literal, interpolate: Interpolator): StringValue;
/** The value of a literal where positions do not matter. Undefined if `interpolate` does not know a part. */
export declare function plainValue(literal: Literal, interpolate?: (code: string) => string | undefined): string | undefined;
