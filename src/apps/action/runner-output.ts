import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setOutput } from "@actions/core";
import { countBySeverity, type Diagnostic, type Report } from "../../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../../text/source-file.js";
import { commandOf } from "../github/command-line.js";
import { type Finding, OUTSIDE, type Outcome } from "../github/outcome.js";
import type { Changes } from "../github/summary-facts.js";
import { describe, placeOf, titleOf } from "../report/annotations.js";
import { styleFor } from "../report/style.js";
import { renderReport, uncheckedLines } from "../report/terminal.js";
import type { Step } from "./step.js";

export function setOutputs({ temp }: Step, report: Report): void {
  const path = join(temp, "report.json");
  writeFileSync(path, `${JSON.stringify(report, null, 2)}\n`);
  setOutput("errors", countBySeverity(report.diagnostics, "error"));
  setOutput("warnings", countBySeverity(report.diagnostics, "warning"));
  setOutput("report", path);
}

/** Its place gets a label, since the head has other text there. */
const labelled = (finding: Finding): Diagnostic =>
  finding.outside ? { ...finding, file: `(${OUTSIDE[finding.outside]}) ${finding.file}` } : finding;

/** The log holds every finding in full, whatever else is cut or refused. */
export function logOutcome(
  { log, commandLine }: Step,
  outcome: Outcome,
  files: ReadonlyMap<string, SourceFile>,
): void {
  const { doctests, findings, notes, failures, unchecked = [], baselined } = outcome;
  const report: Report = {
    version: 1,
    doctests,
    diagnostics: findings.map(labelled),
    baselined,
    unchecked,
    notes,
  };
  if (unchecked.length > 0) log.folded("What is unchecked, and why", uncheckedLines(report).join("\n"));
  if (findings.length > 0 || failures.length === 0)
    log.info(
      renderReport(report, files, styleFor(false), {
        areListed: true,
        fixCommand: commandOf(commandLine, "fix"),
      }).trimEnd(),
    );
  for (const failure of failures) log.annotate("error", failure);
}

/**
 * Shows as many findings as the runner keeps, those in changed files first, and marks them as shown. It leaves room
 * for `spare` warnings that are yet to come.
 */
export function annotate(
  { log, options }: Step,
  { findings }: Outcome,
  changes: Changes | undefined,
  spare: number,
): void {
  // Every shard finds all that is not a doctest's failure.
  const own = findings.filter(({ rule }) => rule === "doctest" || (options.shard?.index ?? 1) === 1);
  const rank = ({ file, outside }: Finding): number => (outside ? 2 : changes?.has(file) ? 0 : 1);
  for (const finding of own.toSorted((a, b) => rank(a) - rank(b))) {
    const { severity, outside, file, line } = finding;
    if (!log.hasRoom(severity, severity === "warning" ? spare : 0)) continue;
    const title = titleOf(finding);
    if (outside)
      log.annotate(severity, `${file}:${line}, ${OUTSIDE[outside]}: ${describe(finding)}`, { title });
    else log.annotate(severity, describe(finding), { ...placeOf(finding), title });
    finding.annotated = true;
  }
}
