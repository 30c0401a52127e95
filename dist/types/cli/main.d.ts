import type { Environment } from "../doctest/environment.js";
/** Runs the command line, and resolves to its exit status. */
export declare function main(args: readonly string[], cwd: string, env: Environment): Promise<number>;
