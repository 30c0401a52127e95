import { type InspectOptions } from "node:util";
import type { Outcome } from "../../../doctest/model.js";
import type { Observation } from "../steps.js";
/** The arguments of a `console.log` that an assertion follows. */
export declare class Logged {
    readonly values: unknown[];
    readonly method: string;
    /** What the calls right above it printed. */
    readonly above: string[];
    constructor(values: unknown[], method: string, 
    /** What the calls right above it printed. */
    above: string[]);
}
/** As Node prints a value, but without stack frames, which differ from machine to machine. */
export declare function print(value: unknown, options?: InspectOptions): string;
/** Everything about a value that comparing and correcting need, taken before later code can change it. */
export declare function observe(seen: unknown, expression: string | undefined, evaluate: (code: string) => unknown): Observation;
export declare function failure(thrown: unknown): Pick<Outcome, "error" | "trace"> & {
    data: Observation;
};
