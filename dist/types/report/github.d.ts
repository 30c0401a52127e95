import type { Report } from "../diagnostics/diagnostic.js";
/** `--format github`: a workflow command for each finding, which GitHub's runner turns into an annotation. */
export declare function renderCommands(report: Report): string;
