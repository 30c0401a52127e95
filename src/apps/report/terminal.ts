import { groupBy } from "../../base/collections.js";
import {
  CANNOT_BUILD,
  countBySeverity,
  type Diagnostic,
  type DoctestCounts,
  type Report,
  TURNED_OFF,
} from "../../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../../text/source-file.js";
import { plural } from "../../text/text.js";
import { printable, type Style } from "./style.js";
import { wordDiff } from "./word-diff.js";

export interface Sources {
  get(path: string): SourceFile | undefined;
}

const MOST_LINES = 8;
const MOST_COLUMNS = 200;

/** The user's own lines, with the span marked. */
function frame(
  diagnostic: Diagnostic,
  file: SourceFile,
  paint: (text: string) => string,
  style: Style,
): string[] {
  const { line, column, endLine, endColumn } = diagnostic;
  const last = Math.min(endLine, line + MOST_LINES - 1, file.lineCount);
  const width = String(last).length;
  const gutter = (label: string | number): string => style.dim(`${String(label).padStart(width)} |`);
  const rows: string[] = [];
  for (let at = line; at <= last; at++) {
    const skipped = at === line && column > MOST_COLUMNS ? column - 40 : 0;
    const text = file.lineText(at).slice(skipped, skipped + MOST_COLUMNS);
    if (line === endLine) {
      const lead = printable(text.slice(0, column - 1 - skipped)).replace(/[^\t]/gu, " ");
      const span = [...text.slice(column - 1 - skipped, endColumn - 1 - skipped)].length;
      rows.push(
        `${gutter(at)} ${printable(text)}`,
        `${gutter("")} ${lead}${paint("^".repeat(Math.max(1, span)))}`,
      );
    } else
      rows.push(`${gutter(at)} ${paint(at === line ? "/" : at === endLine ? "\\" : "|")} ${printable(text)}`);
  }
  return endLine > last ? [...rows, `${gutter("")} ${paint("…")}`] : rows;
}

const labelled = (label: string, text: string): string[] =>
  printable(text)
    .split("\n")
    .map((line, at) => (at === 0 ? `${label}: ${line}` : `  ${line}`));

export function renderDiagnostic(diagnostic: Diagnostic, sources: Sources, style: Style): string {
  const {
    severity,
    rule,
    message,
    file,
    line,
    column,
    expected,
    actual,
    notes = [],
    related = [],
    help,
  } = diagnostic;
  const paint = severity === "error" ? style.red : style.yellow;
  const source = sources.get(file);
  const body = [
    ...(source ? frame(diagnostic, source, paint, style) : []),
    ...(expected !== undefined && actual !== undefined ? wordDiff(expected, actual, style) : []),
    ...related.flatMap((place) =>
      labelled(style.bold("note"), `${place.file}:${place.line}: ${place.message}`),
    ),
    ...notes.flatMap((note) => labelled(style.bold("note"), note)),
    ...(help ? labelled(style.cyan("help"), help) : []),
  ];
  const head = `${style.bold(printable(`${file}:${line}:${column}`))}: ${paint(`${severity}[${rule}]`)}: ${printable(message)}`;
  return `${[head, ...body.map((row) => `  ${row}`)].join("\n")}\n`;
}

export const examplesRun = ({ passed, failed, skipped }: DoctestCounts): string =>
  `${plural(passed + failed, "example")} judged: ${passed} passed, ${failed} failed${skipped > 0 ? `; ${skipped} unchecked` : ""}.`;

/** What a run must say first if it judged nothing, although there were examples and it was asked to. */
export function nothingJudged({
  doctests,
  unchecked,
}: Pick<Report, "doctests" | "unchecked">): string | undefined {
  const reasons = [...groupBy(unchecked, ({ reason }) => reason).values()].sort(
    (a, b) => b.length - a.length,
  );
  const [commonest] = reasons[0] ?? [];
  if (!commonest || doctests.passed + doctests.failed > 0 || commonest.reason === TURNED_OFF)
    return undefined;
  return `No example was judged, although this project has some. For instance, ${commonest.file}:${commonest.line} ${commonest.reason}.`;
}

export const isLeading = (note: string): boolean => note.startsWith(CANNOT_BUILD);

/** The closing count, in plain text. */
export function summarize({ doctests, diagnostics, baselined }: Report, fixCommand = "docmend fix"): string {
  const ran = examplesRun(doctests);
  const known = baselined ? ` The baseline holds ${plural(baselined, "known finding")}.` : "";
  if (diagnostics.length === 0) return `${ran} No ${known && "new "}findings.${known}`;
  const fixable = diagnostics.filter(({ fix }) => fix).length;
  const found = `${plural(countBySeverity(diagnostics, "error"), "error")}, ${plural(countBySeverity(diagnostics, "warning"), "warning")}`;
  return `${ran} ${found}; ${fixable} fixable${fixable > 0 ? ` with \`${fixCommand}\`` : ""}.${known}`;
}

export const uncheckedLines = ({ unchecked }: Report): string[] =>
  unchecked.map(({ file, line, reason }) => printable(`${file}:${line}: unchecked: ${reason}`));

interface ReportOptions {
  /** List each unchecked example. */
  verbose?: boolean;
  /** The caller has listed them. */
  areListed?: boolean;
  fixCommand?: string;
}

export function renderReport(
  report: Report,
  sources: Sources,
  style: Style,
  { verbose = false, areListed = verbose, fixCommand }: ReportOptions = {},
): string {
  const { diagnostics, doctests, unchecked } = report;
  const paint = countBySeverity(diagnostics, "error") > 0 ? style.red : style.green;
  const warning = nothingJudged(report);
  const unread = unchecked.length - doctests.skipped;
  const remarks = [
    ...report.notes.filter((note) => !isLeading(note)),
    ...(unread > 0 ? [`${plural(unread, "file")} with what seem to be examples went unread.`] : []),
    ...(!areListed && unchecked.some(({ reason }) => reason !== TURNED_OFF)
      ? ["--verbose lists what is unchecked, and why."]
      : []),
  ];
  const notes = remarks.flatMap((note) => labelled(style.bold("note"), note));
  return [
    ...report.notes.filter(isLeading).map((note) => `${labelled(style.yellow("note"), note).join("\n")}\n`),
    ...(warning ? [`${style.yellow(printable(warning))}\n`] : []),
    ...diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, sources, style)),
    `${[...(verbose ? uncheckedLines(report) : []), ...notes, paint(summarize(report, fixCommand))].join("\n")}\n`,
  ].join("\n");
}
