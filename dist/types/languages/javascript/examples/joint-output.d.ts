import type { Outcome } from "../../../doctest/model.js";
import type { Comparison } from "../../language.js";
import type { ArrowComment } from "./arrow-comments.js";
/** The outcome as if the last two calls were one, then the last three, and so on. */
export declare function jointOutcomes(outcome: Outcome): Outcome[];
/** Whether each line of the comment shows one call's text or value. */
export declare function matchesCallByCall({ expectation }: ArrowComment, outcome: Outcome, comparison: Comparison): boolean;
/** What a stale comment is about: as many calls as give each of its arrows a line. */
export declare function outcomeMeant({ arrows }: ArrowComment, outcome: Outcome): Outcome;
