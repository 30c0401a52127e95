import { type BuildResult } from "../commands/build.js";
import type { Options } from "../project/options.js";
export interface ServeEvents {
    built(result: BuildResult, milliseconds: number): Promise<void>;
    failed(error: unknown): Promise<void>;
    /** After the first build, be it a failure. */
    ready(url: string): void;
    remark(text: string): void;
}
export declare function serve(options: Options, port: number | undefined, events: ServeEvents): Promise<never>;
