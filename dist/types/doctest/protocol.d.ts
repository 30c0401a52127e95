import type { Outcome } from "./model.js";
/** One input for a driver to evaluate. */
export interface Step {
    code: string;
    /**
     * `example`: evaluate as the language's prompt would, printing the value.
     * `script`: run all statements; only an error matters.
     * `display`: run all statements, and report the value of the last in `display` instead of printing it.
     */
    mode: "example" | "script" | "display";
    data?: unknown;
}
/** One session: steps that share state, and share it with no other session. */
export interface SessionRequest {
    version: 1;
    /** Starts each reply. It is random, so that no example prints it by chance. */
    marker: string;
    /** Absolute: the project's folder, the file that holds the examples, and the folder to run them in. */
    root: string;
    file: string;
    cwd: string;
    origin: "page" | "code";
    /** Bytes of output that one step may give. */
    outputLimit: number;
    data?: unknown;
    steps: Step[];
}
/**
 * A reply is the marker, one line of JSON and a newline, on standard output.
 * Without `output`, a step's output is whatever came on standard output since the previous reply.
 */
export type Reply = 
/** The session is prepared. With `error`, it could not be, and no step runs. */
{
    event: "ready";
    error?: string;
    trace?: string;
} | ({
    event: "done";
} & Partial<Outcome>) | {
    event: "flood";
}
/** From a reusable driver, after each session: how the process that ran it ended. */
 | {
    event: "end";
    status?: number;
    signal?: string;
};
