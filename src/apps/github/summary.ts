import { isPage } from "../../formats/markdown/names.js";
import { fillTemplate } from "../../text/template.js";
import { clip, plural } from "../../text/text.js";
import { urlPathOf } from "../report/annotations.js";
import { examplesRun } from "../report/terminal.js";
import type { FilePlan } from "./fix-plan.js";
import { inlineCode, inlineText } from "./markdown.js";
import { errorsOf, type Finding, hasFailed, OUTSIDE, type Outcome, warningsOf } from "./outcome.js";
import type { Scope } from "./scope.js";
import { fixParagraphs } from "./summary-patch.js";

const MOST_REMARKS = 10;
const MOST_REMARK_UNITS = 400;
const MOST_PAGES = 20;

/** For the sentences around the patch and the list. */
const SPARE_BYTES = 1500;

export interface Summary {
  outcome: Outcome;
  scope: Scope;
  repositoryUrl: string;
  plans: readonly FilePlan[];
  site?: { url: string; changedPages: readonly { title: string; url: string }[] } | undefined;
  /** Our own Markdown, to close with. */
  remarks: readonly string[];
  /** Markdown that names the place which lists every finding. */
  fullList: string;
}

export function verdictOf(outcome: Outcome): string {
  const counts = `${plural(errorsOf(outcome), "error")}, ${plural(warningsOf(outcome), "warning")}`;
  if (outcome.findings.length > 0) return counts;
  return outcome.failures.length > 0 ? "The run failed" : "No findings";
}

/** The heading's template, filled in. */
export function headerOf(outcome: Outcome, root: string, escaped?: (value: string) => string): string {
  const values = {
    sitename: outcome.sitename,
    errors: errorsOf(outcome),
    warnings: warningsOf(outcome),
    root,
  };
  return fillTemplate({ comment_header: outcome.header }, "comment_header", values, escaped);
}

function heading({ outcome, scope }: Summary): string {
  const text = headerOf(outcome, scope.root, inlineText);
  return `### ${Buffer.byteLength(text) <= 2000 ? text : "docmend"}`;
}

function status({ outcome, scope }: Summary): string {
  const examples = examplesRun(outcome.doctests);
  const step = scope.title === "docmend" ? "" : ` by ${inlineText(scope.title)}`;
  return `${hasFailed(outcome) ? "❌" : "✅"} **${verdictOf(outcome)}.** ${examples} Checked at ${outcome.commit.slice(0, 7)}${step}.`;
}

function itemOf(
  { file, line, severity, rule, message, outside }: Finding,
  { outcome, repositoryUrl }: Summary,
): string {
  // GitHub shows lines of a Markdown file only in its plain view.
  const view = isPage(file) ? "?plain=1" : "";
  const url = `${repositoryUrl}/blob/${outside ? outcome.tested : outcome.commit}/${urlPathOf(file)}${view}#L${line}`;
  const place = inlineCode(`${file}:${line}`);
  const link = outside === "untracked" ? place : `[${place}](${url})`;
  return `- ${link} ${severity} ${inlineCode(rule)}${outside ? `, ${OUTSIDE[outside]}` : ""}: ${inlineText(message)}\n`;
}

function siteParagraphs({ site }: Summary): string[] {
  if (!site) return [];
  const link = (title: string, url: string): string =>
    `[${inlineText(clip(title, 100))}](<${url.replace(/[<>\s\\]/g, encodeURIComponent)}>)`;
  const pages = site.changedPages.slice(0, MOST_PAGES).map(({ title, url }) => link(title, url));
  const more = site.changedPages.length - pages.length;
  const changed =
    pages.length > 0 ? ` Changed pages: ${pages.join(", ")}${more > 0 ? ` and ${more} more` : ""}.` : "";
  return [`${link("The site", site.url)} is published.${changed}`];
}

function remarksOf(label: string, texts: readonly string[]): string[] {
  const shown = texts
    .slice(0, MOST_REMARKS)
    .map((text) => `${label} ${inlineText(clip(text, MOST_REMARK_UNITS))}`);
  return texts.length > shown.length ? [...shown, `The log has ${texts.length - shown.length} more.`] : shown;
}

const bytesOf = (parts: readonly string[]): number =>
  parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0);

function listParagraphs(items: readonly string[], mostBytes: number, fullList: string): string[] {
  let left = mostBytes;
  const cut = items.findIndex((item) => {
    left -= Buffer.byteLength(item);
    return left < 0;
  });
  if (cut < 0) return [items.join("").trimEnd()];
  const remark = `The list is cut here for lack of room: ${plural(items.length - cut, "more finding")} can be read in ${fullList}.`;
  return [items.slice(0, cut).join("").trimEnd(), remark];
}

/** Markdown of at most `mostBytes`, which says what it had to cut. The patch may always take half of the room. */
export function renderSummary(summary: Summary, mostBytes: number): string {
  const { outcome, plans, scope, remarks, fullList } = summary;
  const top = [
    heading(summary),
    status(summary),
    ...remarksOf("**Failure:**", outcome.failures),
    ...siteParagraphs(summary),
  ];
  const bottom = [...remarks, ...remarksOf("Note:", outcome.notes)];
  const room = mostBytes - bytesOf([...top, ...bottom]) - SPARE_BYTES;
  const items = outcome.findings.map((finding) => itemOf(finding, summary));
  const fixes = fixParagraphs(plans, scope, Math.max(0, room / 2, room - bytesOf(items)));
  const list = listParagraphs(items, room - bytesOf(fixes), fullList);
  return `${[...top, ...list, ...fixes, ...bottom].filter(Boolean).join("\n\n")}\n`.slice(0, mostBytes);
}
