import type { Environment } from "../../doctest/environment.js";
import { type Remote } from "./remote.js";
import { Git } from "./run.js";
export declare const NETWORK_ATTEMPTS = 3;
/** Waits a random time that grows with the attempts, so that runs which collided drift apart. */
export declare const backOff: (attempt: number) => Promise<void>;
/** A private bare repository that knows one remote. Nothing is ever checked out of it. */
export declare class Scratch {
    #private;
    readonly git: Git;
    readonly remote: Remote;
    private constructor();
    /** The repository lasts until `work` ends, or the process does. */
    static use<T>(remote: Remote, env: Environment, work: (scratch: Scratch) => Promise<T>): Promise<T>;
    /**
     * Runs a command that names `REMOTE`, one at a time. The credential is in no argument or variable, only in a private
     * file, and only for that long: the user's examples may run while this repository exists.
     */
    online(...args: string[]): Promise<string>;
    /** The commit that a full ref names on the remote now, if it exists. */
    remoteTip(ref: string): Promise<string | undefined>;
    defaultBranch(): Promise<string | undefined>;
    /** Fetches a full ref, and returns its commit. */
    fetch(ref: string, ...flags: string[]): Promise<string>;
}
