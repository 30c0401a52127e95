import type { Project } from "../project/project.js";
import type { Outcome } from "./model.js";
import type { Mismatch } from "./verdicts.js";
/** Whether the new output can be trusted, given the outcome of a second run. If not, the diagnostic says why. */
export declare function isRepeatable(mismatch: Mismatch, again: Outcome | undefined, project: Project): boolean;
