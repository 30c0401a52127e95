import type { Use } from "../languages/language.js";
import type { Project } from "../project/project.js";
import type { Doctest } from "./discover.js";
import type { Job } from "./lane.js";
import type { Example } from "./model.js";
/** A step of a session and what it came from: an example, or else set-up or teardown code. */
export interface PlannedStep {
    doctest: Doctest;
    example?: Example;
    purpose: "example" | "setup" | "teardown";
    code: string;
}
/** Blocks that share state, in the order in which they run. */
export interface Session {
    doctests: [Doctest, ...Doctest[]];
    steps: PlannedStep[];
    /** Where a survey found the block in use. A `repeat` is a further use, whose output is never written. */
    use?: Use & {
        repeat: boolean;
    };
}
/** Groups the doctests of one file. */
export declare function sessionsOf(doctests: readonly Doctest[], project: Project): Session[];
export declare const timeoutOf: ({ block }: Doctest, { config }: Project) => number;
export declare function jobOf({ doctests: [{ block, support }], steps, use }: Session, project: Project): Job;
