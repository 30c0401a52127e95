import { type MessagePort } from "node:worker_threads";
import { ProjectSettings } from "../tsconfig.js";
export interface Source {
    code: string;
    path: string;
    format: "module" | "commonjs";
}
/** How a thread that transpiles is reached. It sets `signal` to 1 when it has answered on `port`. */
export interface TranspilerLine {
    port: MessagePort;
    signal: Int32Array;
}
export declare const settings: ProjectSettings;
export declare function loadSucrase(): Promise<typeof import("sucrase")>;
export declare function transpile(source: Source): Promise<string>;
export declare function serveTranspiler({ port, signal }: TranspilerLine): void;
/** For `require`, which cannot wait for a transpiler to load: another thread does that while this one blocks. */
export declare function transpileNow(source: Source): string;
