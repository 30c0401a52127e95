import { codeBlock } from "../../text/markup/code-block.js";
import { fillTemplate } from "../../text/template.js";
import { clip, plural } from "../../text/text.js";
import { printable } from "../report/style.js";
import { examplesRun, isLeading, nothingJudged } from "../report/terminal.js";
import { bytesOf, inlineText } from "./markdown.js";
import { errorsOf, type Outcome, warningsOf } from "./outcome.js";
import type { Summary } from "./summary-facts.js";
import { leadParagraphs } from "./summary-lead.js";
import { findingParagraphs, mendedParagraphs, uncheckedParagraphs } from "./summary-lists.js";
import { fixParagraphs } from "./summary-patch.js";
import { siteParagraphs } from "./summary-site.js";

const MOST_NOTES = 10;
const MOST_NOTE_UNITS = 400;

/** For the sentences around the patch and the list. */
const SPARE_BYTES = 2000;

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

/** What makes the verdict worth less than it seems. The lines after a note's first are settings to copy. */
function caveats({ outcome: { notes, doctests, unchecked = [] } }: Summary): string[] {
  const unjudged = nothingJudged({ doctests, unchecked });
  const leading = notes.find(isLeading);
  const [sentence, ...settings] = leading ? clip(leading, 2000).split("\n") : [];
  return [
    ...[unjudged, sentence].flatMap((text) => (text ? `⚠️ ${inlineText(text)}` : [])),
    settings.length > 0 ? codeBlock(printable(settings.join("\n")), "yaml") : "",
  ];
}

function noteParagraphs({ outcome }: Summary): string[] {
  const notes = outcome.notes.filter((note) => !isLeading(note));
  const shown = notes.slice(0, MOST_NOTES).map((text) => `Note: ${inlineText(clip(text, MOST_NOTE_UNITS))}`);
  return notes.length > shown.length ? [...shown, `The log has ${notes.length - shown.length} more.`] : shown;
}

function footer({ outcome, scope, runUrl }: Summary): string {
  const { doctests, baselined, commit } = outcome;
  const examples = examplesRun(doctests).replace(/(?<=failed)\.$/, "; 0 unchecked.");
  const known = baselined
    ? ` The baseline holds ${plural(baselined, "known finding")}, so ${baselined > 1 ? "they are" : "it is"} not listed and cannot fail the check.`
    : "";
  const step = scope.title === "docmend" ? "" : ` by ${inlineText(scope.title)}`;
  return `${examples}${known} Checked at ${commit.slice(0, 7)} in [this run](${runUrl})${step}.`;
}

/** Markdown of at most `mostBytes`, which says what it had to cut. The patch may always take half of the room. */
export function renderSummary(summary: Summary, mostBytes: number): string {
  const top = [heading(summary), ...caveats(summary), ...leadParagraphs(summary), ...siteParagraphs(summary)];
  const bottom = [
    ...mendedParagraphs(summary),
    ...summary.remarks,
    ...noteParagraphs(summary),
    ...uncheckedParagraphs(summary),
    footer(summary),
  ];
  const room = mostBytes - bytesOf([...top, ...bottom]) - SPARE_BYTES;
  const wanted = bytesOf(findingParagraphs(summary, room));
  const fixes = fixParagraphs(summary, Math.max(0, room / 2, room - wanted));
  const list = findingParagraphs(summary, room - bytesOf(fixes));
  return `${[...top, ...list, ...fixes, ...bottom].filter(Boolean).join("\n\n")}\n`.slice(0, mostBytes);
}
