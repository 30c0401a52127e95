import type { Outcome } from "../../../doctest/model.js";
import type { Comparison } from "../../language.js";
import type { JuliaExample } from "./session.js";
/** A value must match whole. An error need only start with the expected text. */
export declare function matches(example: JuliaExample, outcome: Outcome, { filter }: Comparison): boolean;
/** The lines that the text should hold. An expected error keeps its stack trace, or its length and `[...]`. */
export declare function linesFor(example: JuliaExample, outcome: Outcome): string[];
