// A finding in Markdown, for a reader who has never heard of docmend.
import { isPage } from "../../formats/markdown/names.js";
import { codeBlock } from "../../text/markup/code-block.js";
import { clip } from "../../text/text.js";
import { urlPathOf } from "../report/annotations.js";
import { printable } from "../report/style.js";
import { inlineCode, inlineText } from "./markdown.js";
import { type Finding, OUTSIDE, type Outcome } from "./outcome.js";

const MOST_LINES = 12;
const MOST_COLUMNS = 200;
const CONTEXT_LINES = 2;

/** Whether the docs state one result and the code gives another. */
export const isMismatch = ({ expected, actual }: Finding): boolean =>
  expected !== undefined && actual !== undefined;

const linesOf = (text: string): string[] => (text.trim() === "" ? [] : text.trimEnd().split(/\r?\n/));

/** A long text is cut so that line `focus` shows. */
function excerpt(lines: readonly string[], focus = 0): string[] {
  if (lines.length === 0) return ["(nothing)"];
  const from = Math.max(0, Math.min(focus - CONTEXT_LINES, lines.length - MOST_LINES));
  const shown = lines.slice(from, from + MOST_LINES).map((line) => printable(clip(line, MOST_COLUMNS)));
  return [...(from > 0 ? ["…"] : []), ...shown, ...(from + MOST_LINES < lines.length ? ["…"] : [])];
}

/** The example and its two results, one above the other, so that the difference stands out. */
function comparisonOf(finding: Finding): string | undefined {
  const { example, expected = "", actual = "" } = finding;
  const rows: [string, string[]][] = example ? [["Example:", excerpt(linesOf(example))]] : [];
  if (isMismatch(finding)) {
    const [stated, given] = [linesOf(expected), linesOf(actual)];
    const differs = stated.findIndex((line, at) => line.trim() !== given[at]?.trim());
    const focus = differs < 0 ? stated.length : differs;
    rows.push(["The docs say:", excerpt(stated, focus)], ["The code now gives:", excerpt(given, focus)]);
  }
  if (rows.length === 0) return undefined;
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = rows.flatMap(([label, own]) => own.map((line, at) => (at ? "" : label).padEnd(width) + line));
  return codeBlock(lines.join("\n"), "text");
}

/** `file:line`, as a link to that line of a commit. */
export function placeLink(file: string, line: number, repositoryUrl: string, commit: string): string {
  // GitHub shows the lines of a page only in its plain view.
  const view = isPage(file) || /\.(rst|mdx)$/i.test(file) ? "?plain=1" : "";
  return `[${inlineCode(`${file}:${line}`)}](${repositoryUrl}/blob/${commit}/${urlPathOf(file)}${view}#L${line})`;
}

/** One line of a list. */
export function shortItem(finding: Finding, { commit, tested }: Outcome, repositoryUrl: string): string {
  const { file, line, severity, rule, message, outside } = finding;
  const place =
    outside === "untracked"
      ? inlineCode(`${file}:${line}`)
      : placeLink(file, line, repositoryUrl, outside ? tested : commit);
  return `- ${place} ${severity} ${inlineCode(rule)}${outside ? `, ${OUTSIDE[outside]}` : ""}: ${inlineText(message)}\n`;
}

/** That line, with the example below it, and the advice unless the summary offers the fix itself. */
export function fullItem(finding: Finding, outcome: Outcome, repositoryUrl: string): string {
  const { fix, help } = finding;
  const advice = help && !(fix && isMismatch(finding)) ? inlineText(help) : undefined;
  const details = [comparisonOf(finding), advice].filter((part) => part !== undefined);
  const nested = details.map((part) => `\n${part.replace(/^|(?<=\n)/g, "  ")}\n`).join("");
  return `${shortItem(finding, outcome, repositoryUrl)}${nested}\n`;
}

const EITHER =
  "**Either may be the wrong one.** Accept this suggestion only if the change was meant. If the docs are right, correct the code instead.";

/** What stands above a suggestion. Findings on one line share a fix, so there may be several. */
export function suggestionText(findings: readonly Finding[]): string {
  const parts = findings
    .slice(0, 3)
    .flatMap((each) => [inlineText(each.message), comparisonOf(each) ?? inlineText(each.help ?? "")]);
  const advice = findings.some(isMismatch) ? EITHER : "Accept this change only if it is what you meant.";
  return [...parts, advice].filter(Boolean).join("\n\n");
}
