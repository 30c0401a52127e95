import type { Environment } from "../../base/environment.js";
import { UserError } from "../../base/errors.js";
export type GitSetting = readonly [key: string, value: string];
/** Git ended with a failure. `said` is what it printed. */
export declare class GitError extends UserError {
    readonly said: string;
    constructor(command: string, said: string);
}
/** The user's environment, which git needs for SSH and proxies, less any variable that holds one of `secrets`. */
export declare function gitEnvironment(parent: Environment, secrets?: readonly string[]): Environment;
/** Settings in the syntax of git's configuration files. */
export declare function configText(settings: readonly GitSetting[]): string;
/** Runs git in one folder. */
export declare class Git {
    readonly cwd: string;
    private readonly env;
    constructor(cwd: string, env: Environment);
    bytes(args: readonly string[], input?: Iterable<string | Uint8Array>): Promise<Buffer>;
    text(...args: string[]): Promise<string>;
    /** For questions that git answers with its status: undefined means no. */
    ask(...args: string[]): Promise<string | undefined>;
}
