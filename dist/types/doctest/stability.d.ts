import type { Project } from "../project/project.js";
import type { Outcome } from "./model.js";
import type { Session } from "./sessions.js";
import type { Mismatch } from "./verdicts.js";
/** How often to repeat a session that took this long. A draw among few values often repeats itself once. */
export declare function runsToConfirm({ steps, doctests: [{ block }] }: Session, seconds: number): number;
/** Whether the new output can be trusted, given the outcome of a second run. If not, the diagnostic says why. */
export declare function isRepeatable(mismatch: Mismatch, again: Outcome | undefined, project: Project): boolean;
