import type { Options } from "../model/options.js";
import type { Site } from "../model/site.js";
import { type CheckResult } from "./check.js";
/** The options of `build`. */
export interface BuildOptions extends Options {
    /** Absolute, or relative to `root`. Default: `.docmend/site`. */
    out?: string;
    /** In place of `format` in the configuration. */
    formats?: readonly string[];
}
/** What `build` found, and what it wrote. */
export interface BuildResult extends CheckResult {
    site: Site;
    /** The folder that was written, absolute. */
    out: string;
}
/** Checks, then writes each format. It writes even if there are errors, so that they can be seen in place. */
export declare function build(options: BuildOptions): Promise<BuildResult>;
