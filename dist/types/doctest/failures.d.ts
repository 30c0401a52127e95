import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { TracedComparison } from "./compare.js";
import type { FilterTimeout } from "./filters.js";
import { type Interruption } from "./lane.js";
import type { Example, Outcome } from "./model.js";
import type { PlannedStep } from "./sessions.js";
/** For code that has no expectation, and so may raise nothing. */
export declare function raised(step: PlannedStep, { error, trace }: Outcome, unchecked: number): Diagnostic;
export declare function endlessFilter(step: PlannedStep, { message }: FilterTimeout): Diagnostic;
export declare function interrupted(step: PlannedStep, interruption: Interruption, notRun: number): Diagnostic;
/** Undefined if the example passes. */
export declare function mismatchOf(step: PlannedStep, example: Example, outcome: Outcome, comparison: TracedComparison): Diagnostic | undefined;
