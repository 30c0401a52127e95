import type { Options } from "../project/options.js";
export interface InitResult {
    /** Relative to the repository. */
    written: string[];
    notes: string[];
    nextSteps: string[];
}
/** Writes a workflow, and a configuration if the defaults do not fit. It overwrites nothing. */
export declare function init(options: Options): Promise<InitResult>;
