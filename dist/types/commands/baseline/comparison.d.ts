import type { Config } from "../../model/config/schema.js";
import type { Options } from "../../model/options.js";
import type { Report } from "../../text/diagnostics/diagnostic.js";
import type { SourceStore } from "../../text/source-store.js";
import { type Entry } from "./file.js";
/** A run of the checks to which no baseline was applied. */
export interface Run {
    report: Report;
    sources: SourceStore;
    config: Config;
    /** The site, if the writers ran. */
    out?: string;
}
/** A run's findings beside the entries of the project's baseline. */
export declare class Comparison {
    #private;
    private readonly run;
    private readonly options;
    /** The baseline's file, relative to the repository. */
    readonly path: string;
    constructor(run: Run, options: Options);
    /** Reads the file, and pairs its entries with the findings. */
    load(): Promise<this>;
    /** For a file that is about to be replaced. Resolves to what was wrong with it, if anything. */
    loadEvenIfDamaged(): Promise<string | undefined>;
    /** The report without the known findings. */
    get report(): Report;
    /** The report as it will be once `recorded` is the baseline. */
    get reportOnceRecorded(): Report;
    /** How many entries are known to occur no longer. */
    get mended(): number;
    /** The entries that still occur, or that this run could not have found. */
    get remaining(): Entry[];
    /** Those, and one for each new finding. */
    get recorded(): Entry[];
}
