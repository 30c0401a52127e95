import type { Reply } from "./protocol.js";
/** Why an interpreter did not report finishing. */
export type Fault = {
    event: "timeout";
    seconds: number;
} | {
    event: "flood";
} | {
    event: "garbled";
} | {
    event: "end";
    status?: number;
    signal?: string;
};
/** One running driver: writes requests, and reads replies within a time and size limit. */
export declare class DriverProcess {
    #private;
    private readonly child;
    private readonly marker;
    /** The end of what the driver wrote to standard error in this session. */
    stderr: string;
    private constructor();
    /** Rejects with the system's error if the program cannot be started. */
    static start(command: readonly string[], options: {
        cwd: string;
        env: Record<string, string>;
        marker: string;
    }): Promise<DriverProcess>;
    send(request: string, { last }: {
        last: boolean;
    }): void;
    next(seconds: number): Promise<Reply | Fault>;
    stop({ strays }?: {
        strays?: boolean | undefined;
    }): void;
}
