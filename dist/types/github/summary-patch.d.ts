import { type FilePlan } from "./fix-plan.js";
import type { Scope } from "./scope.js";
/** The fixes that are no suggestions, as a patch of at most `mostBytes`, and the command that makes them all. */
export declare function fixParagraphs(plans: readonly FilePlan[], scope: Scope, mostBytes: number): string[];
