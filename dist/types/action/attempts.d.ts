import type { Log } from "./run.js";
export type Permission = "checks" | "pull-requests";
/** Dealings with GitHub whose failure must neither hide a finding nor change the verdict. */
export declare class Attempts {
    #private;
    private readonly log;
    /** What the token turned out to lack. */
    readonly refused: Set<Permission>;
    /** Every other failure, for the job summary. */
    readonly troubles: string[];
    constructor(log: Log);
    /**
     * Resolves to undefined if `work` fails. `purpose` completes "Could not …". Work that `needs` a permission is a
     * request to the API, and is not begun once that permission was refused or the rate limit has been reached.
     */
    try<Result>(purpose: string, work: () => Promise<Result>, needs?: Permission): Promise<Result | undefined>;
    warn(text: string): void;
}
