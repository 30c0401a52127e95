import type { Findings } from "../diagnostics/diagnostic.js";
import type { MappedText } from "../source/mapped-text.js";
import type { Range } from "../source/text.js";
import { type Assignment } from "./documenter-options.js";
import { type BlockOptions } from "./model.js";
/** Collects the options of one block, and reports those that cannot be read. */
export declare class OptionReader {
    #private;
    private readonly text;
    private readonly findings;
    readonly options: BlockOptions;
    constructor(text: MappedText, findings: Findings);
    /** A block whose options are in doubt does not run, since its verdict could be false. */
    refuse(range: Range, message: string, help: string, severity?: "error" | "warning"): void;
    /** A value in Documenter's spelling, for `filter`, `setup` or `teardown`. */
    readJulia(key: string, { value }: Assignment): void;
    readPlain(key: string, value: string, range: Range): void;
}
/** Reads `name=stack filter="\d+ ms" skip`, then Documenter's `; filter = r"…", setup = :(…)`. */
export declare function readBlockOptions(tag: string, info: MappedText, findings: Findings): BlockOptions;
