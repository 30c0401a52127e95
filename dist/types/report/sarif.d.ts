import type { Report } from "../diagnostics/diagnostic.js";
import type { Sources } from "./terminal.js";
/** `--format sarif`: SARIF 2.1.0, for code scanning and editors. */
export declare function renderSarif({ diagnostics, notes, doctests }: Report, sources: Sources): string;
