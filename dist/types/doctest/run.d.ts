import type { DoctestCounts, Findings } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
import type { Doctest } from "./discover.js";
/** Runs the doctests of these files, reports the failures with their fixes, and returns the counts. */
export declare function runDoctests(files: ReadonlyMap<SourceFile, Doctest[]>, project: Project, findings: Findings): Promise<DoctestCounts>;
