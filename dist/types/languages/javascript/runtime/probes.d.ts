import type { Outcome } from "../../../doctest/model.js";
import type { CompiledStep, Observation } from "../steps.js";
import type { EventLoop } from "./event-loop.js";
export type Result = Partial<Outcome> & {
    data?: Observation;
    cause?: number;
};
/** Assertions inside blocks and callbacks. Each notes what it sees when it is reached, and is asked later. */
export declare class Probes {
    #private;
    constructor(steps: readonly CompiledStep[]);
    saw(id: number, value: unknown, evaluate: (code: string) => unknown): void;
    threw(id: number, error: unknown): void;
    report(id: number, patience: number, loop: EventLoop): Promise<Result>;
    endBlock(): void;
}
