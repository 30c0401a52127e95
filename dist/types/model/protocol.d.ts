import type { Outcome } from "./example.js";
/** One input for a driver to evaluate. */
export interface Step {
    code: string;
    /**
     * `example`: evaluate as the language's prompt would, printing the value.
     * `script`: run all statements; only an error matters.
     * `display`: run all statements, and report the value of the last in `display` instead of printing it.
     */
    mode: "example" | "script" | "display";
    /** Its index in the request's `scopes`. The steps of one scope follow each other. */
    scope?: number;
    /** It may not write outside `scratch`, start a program or connect. If it tries, its reply has `unchecked`. */
    guarded?: boolean;
    data?: unknown;
}
/** A docstring, a block of a page, or the blocks that share a name. */
export interface Scope {
    /** The name that its blocks share. */
    name?: string;
    /** The definition that its docstring belongs to. */
    owner?: string;
    /** The `sessionData` of its first block. */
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
    /** That of the first scope. */
    data?: unknown;
    /** A driver gives each the namespace that its language's own tool would. */
    scopes?: Scope[];
    /** Where a step is guarded: an absolute folder in which it may write. */
    scratch?: string;
    /** It must see nothing that an earlier session left behind. */
    clean?: boolean;
    steps: Step[];
}
/**
 * A reply is the marker, one line of JSON and a newline, on standard output.
 * Without `output`, a step's output is whatever came on standard output since the previous reply.
 */
export type Reply = 
/** The session is prepared. With `error` or `unchecked`, it could not be, and no step runs. */
({
    event: "ready";
} & Partial<Pick<Outcome, "error" | "trace" | "unchecked" | "place" | "data">>) | ({
    event: "done";
} & Partial<Outcome>) | {
    event: "flood";
}
/** From a reusable driver, after each session: how the process that ran it ended. With `last`, it takes no more. */
 | {
    event: "end";
    status?: number;
    signal?: string;
    last?: boolean;
};
