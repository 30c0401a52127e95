import type { Config } from "../config/schema.js";
import type { DoctestSupport } from "../languages/language.js";
import { type Fault } from "./driver-process.js";
import type { Outcome } from "./model.js";
import type { SessionRequest, Step } from "./protocol.js";
export interface Job extends Pick<SessionRequest, "file" | "origin" | "data"> {
    language: string;
    support: Pick<DoctestSupport, "driver">;
    /** Default: the project's folder. */
    cwd?: string;
    /** This run confirms a fix, so it gets another interpreter than the first run had. */
    confirming?: boolean;
    steps: (Step & {
        timeout: number;
    })[];
}
/** Why a session stopped before its last step was done. */
export type Interruption = {
    kind: "interpreter";
    message: string;
    help: string;
    detail?: string;
} | {
    kind: "load";
    message: string;
    detail?: string;
} | {
    kind: "fault";
    fault: Fault;
    detail?: string;
};
export interface JobResult {
    /** One for each step that finished. */
    outcomes: Outcome[];
    interruption?: Interruption;
}
export interface LaneOptions {
    config: Config;
    root: string;
    /** From `childEnvironment`. */
    env: Record<string, string>;
}
export declare function describeFault(fault: Fault): string;
/** Runs jobs one after another, keeping reusable drivers alive between them. */
export declare class Lane {
    #private;
    private readonly options;
    constructor(options: LaneOptions);
    run(job: Job): Promise<JobResult>;
    close(): void;
}
