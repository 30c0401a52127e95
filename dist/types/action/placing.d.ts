import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Finding } from "../github/outcome.js";
import type { SourceFile } from "../source/source-file.js";
import type { Step } from "./step.js";
export interface Placed {
    /** The commit whose lines the findings count. */
    commit: string;
    findings: Finding[];
    /** That commit's files, by path. */
    files: Map<string, SourceFile>;
}
/** A pull request's checkout is a trial merge, but GitHub counts the lines of its head. */
export declare function placeInHead(step: Step, diagnostics: readonly Diagnostic[], fileAt: (path: string) => SourceFile | undefined): Promise<Placed>;
