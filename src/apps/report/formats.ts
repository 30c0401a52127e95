import type { Report } from "../../text/diagnostics/diagnostic.js";
import { breakCommands, breakCommandsInJson } from "./annotations.js";
import type { Style } from "./style.js";
import type { Sources } from "./terminal.js";

export type Format = (
  report: Report,
  sources: Sources,
  style: Style,
  options: { verbose: boolean },
) => Promise<string>;

/** The values of `--format`. */
export const FORMATS: Readonly<Record<string, Format>> = {
  text: async (report, sources, style, options) =>
    breakCommands((await import("./terminal.js")).renderReport(report, sources, style, options)),
  json: async (report) => breakCommandsInJson(`${JSON.stringify(report, null, 2)}\n`),
  github: async (report) => (await import("./github.js")).renderCommands(report),
  sarif: async (report, sources) =>
    breakCommandsInJson((await import("./sarif.js")).renderSarif(report, sources)),
};
