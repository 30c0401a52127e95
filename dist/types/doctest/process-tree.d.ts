import { type ChildProcessWithoutNullStreams } from "node:child_process";
/** Starts a child in a process group of its own, which ends at the latest when this process exits. */
export declare function startTree(command: string, args: readonly string[], options: {
    cwd: string;
    env: Record<string, string>;
}): ChildProcessWithoutNullStreams;
/** `strays` costs a process listing, so it is for children that misbehaved. */
export declare function endTree(child: ChildProcessWithoutNullStreams, { strays }?: {
    strays?: boolean | undefined;
}): void;
