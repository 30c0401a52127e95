import type { Options } from "../model/options.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { type Fix } from "../text/fix.js";
import type { SourceFile } from "../text/source-file.js";
import type { SourceStore } from "../text/source-store.js";
import { type CheckResult } from "./check.js";
/** The options of `fix`. */
export interface FixOptions extends Options {
    /** Change nothing, and return a patch. */
    diff?: boolean;
}
/** The report holds what is left, at its lines in the files as they now are. */
export interface FixResult extends CheckResult {
    fixed: Diagnostic[];
    /** With `diff`: a patch for `git apply` at the top of the repository. */
    patch?: string;
}
/** The fixes of these diagnostics, by file. */
export declare function fixesByFile(diagnostics: readonly Diagnostic[], sources: Pick<SourceStore, "get">): Map<SourceFile, Fix[]>;
/** Writes the fixes that `check` offers, for the findings in the baseline too. */
export declare function fix(options: FixOptions): Promise<FixResult>;
