import { messageOf, UserError } from "../../base/errors.js";
import type { CheckResult } from "../../commands/check.js";
import { countBySeverity, type Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { plural } from "../../text/text.js";
import { ansiToHtml } from "../../writers/code/ansi.js";
import { printable, styleFor } from "../report/style.js";
import { renderDiagnostic, type Sources } from "../report/terminal.js";
import type { Status } from "./protocol.js";

const MOST_SHOWN = 100;

/** The terminal's own rendering, colours included, with errors first. */
function detailsOf(diagnostics: readonly Diagnostic[], sources: Sources): string[] {
  const shown = diagnostics
    .toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"))
    .slice(0, MOST_SHOWN)
    .map((diagnostic) => ansiToHtml(renderDiagnostic(diagnostic, sources, styleFor(true)).trimEnd()));
  const rest = diagnostics.length - shown.length;
  return rest > 0 ? [...shown, `The terminal lists ${rest} more.`] : shown;
}

export function problemsOfReport({ report: { diagnostics }, sources }: CheckResult): Status["problems"] {
  if (diagnostics.length === 0) return undefined;
  const counts = (["error", "warning"] as const).flatMap((severity) => {
    const count = countBySeverity(diagnostics, severity);
    return count > 0 ? plural(count, severity) : [];
  });
  const hasErrors = countBySeverity(diagnostics, "error") > 0;
  return { summary: counts.join(", "), hasErrors, details: detailsOf(diagnostics, sources) };
}

export function problemsOfFailure(error: unknown): Status["problems"] {
  const { diagnostics = [], files = [] } = error instanceof UsageError ? error : {};
  const help = error instanceof UserError ? `\nhelp: ${error.help}` : "";
  const details = [
    ...detailsOf(diagnostics, new Map(files.map((file) => [file.path, file]))),
    ansiToHtml(printable(`error: ${messageOf(error)}${help}`)),
  ];
  return { summary: "The site could not be built", hasErrors: true, details };
}
