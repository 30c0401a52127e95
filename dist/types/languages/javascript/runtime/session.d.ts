import type { Reply } from "../../../doctest/protocol.js";
import type { CompiledRequest } from "../steps.js";
/** Runs the steps of one request. They share this process, and no other session does. */
export declare class Session {
    #private;
    private readonly request;
    private readonly reply;
    constructor(request: CompiledRequest, reply: (reply: Reply) => void);
    run(): Promise<void>;
}
