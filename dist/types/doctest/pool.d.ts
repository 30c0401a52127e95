import { type Job, type JobResult, type LaneOptions } from "./lane.js";
export interface PoolOptions extends LaneOptions {
    jobs: number;
}
/** Runs jobs across cores, in the order in which they are asked for. */
export declare class Pool {
    #private;
    private readonly options;
    constructor(options: PoolOptions);
    /** An `urgent` job goes before those that wait. */
    run(job: Job, { urgent }?: {
        urgent?: boolean | undefined;
    }): Promise<JobResult & {
        seconds: number;
    }>;
    /** Ends the idle interpreters, and each other one when its job is done. Waiting jobs never start. */
    close(): void;
}
export declare function withPool<T>(options: PoolOptions, work: (pool: Pool) => Promise<T>): Promise<T>;
/** Runs jobs in new interpreters. Results are in the order of the jobs. */
export declare const runJobs: (jobs: readonly Job[], options: PoolOptions) => Promise<JobResult[]>;
