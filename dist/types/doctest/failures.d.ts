import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { TracedComparison } from "./compare.js";
import type { Doctest } from "./discover.js";
import type { FilterTimeout } from "./filters.js";
import { type Interruption } from "./lane.js";
import type { Example, Outcome } from "./model.js";
import type { PlannedStep } from "./sessions.js";
/** The remedy for an unknown name, which most often stands in another block, or is taken for granted. */
export declare function howToDefine({ block }: Doctest, { error }: Outcome): string | undefined;
/** For code that has no expectation, and so may raise nothing. */
export declare function raised(step: PlannedStep, outcome: Outcome, unchecked: number): Diagnostic;
export declare function endlessFilter(step: PlannedStep, { message }: FilterTimeout): Diagnostic;
export declare function interrupted(step: PlannedStep, interruption: Interruption, notRun: number): Diagnostic;
/** Undefined if the example passes. */
export declare function mismatchOf(step: PlannedStep, example: Example, outcome: Outcome, comparison: TracedComparison): Diagnostic | undefined;
