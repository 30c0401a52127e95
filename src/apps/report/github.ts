import type { Diagnostic, Report } from "../../text/diagnostics/diagnostic.js";
import { describe, placeOf, titleOf, withoutCommands } from "./annotations.js";
import { isLeading, summarize } from "./terminal.js";

function commandOf(diagnostic: Diagnostic): string {
  const { file, startLine: line, endLine, startColumn: col, endColumn } = placeOf(diagnostic);
  const properties = Object.entries({ file, line, endLine, col, endColumn, title: titleOf(diagnostic) })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const message = withoutCommands(describe(diagnostic)).replace(/[%\r\n]/g, encodeURIComponent);
  return `::${diagnostic.severity} ${properties.join(",")}::${message}`;
}

/** `--format github`: a workflow command for each finding, which GitHub's runner turns into an annotation. */
export function renderCommands(report: Report): string {
  const notes = (leads: boolean): string[] =>
    report.notes.filter((note) => isLeading(note) === leads).map((note) => withoutCommands(`note: ${note}`));
  const closing = [...notes(false), withoutCommands(summarize(report))];
  return `${[...notes(true), ...report.diagnostics.map(commandOf), ...closing].join("\n")}\n`;
}
