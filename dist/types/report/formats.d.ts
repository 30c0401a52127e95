import type { Report } from "../diagnostics/diagnostic.js";
import type { Style } from "./style.js";
import type { Sources } from "./terminal.js";
export type Format = (report: Report, sources: Sources, style: Style) => Promise<string>;
/** The values of `--format`. */
export declare const FORMATS: Readonly<Record<string, Format>>;
