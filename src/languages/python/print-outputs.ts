// Compares and corrects the output below a `print`.
import type { Outcome } from "../../model/example.js";
import type { Comparison } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import { Unspellable } from "../../text/mapped-text.js";
import type { TextEdit } from "../../text/text.js";
import { refuseUnprintable } from "../transcripts.js";
import { detailsOf, type PythonExample } from "./example.js";

const trimmed = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");

/** What stays of a value's text however black lays it out. */
const unformatted = (text: string): string =>
  text
    .replace(/\s+/g, "")
    .replace(/,(?=[)\]}])/g, "")
    .replace(/^\((.*)\)$/, "$1")
    .replaceAll('"', "'");

const isInQuotes = ({ written }: PythonExample): boolean => /^\s*["']/.test(written[0] ?? "");

export const neverPrinted = ({ form, written }: PythonExample, outcome: Outcome): boolean =>
  form === "print" && written.length > 0 && detailsOf(outcome).printed?.length === 0;

export const shownPrints = (outcome: Outcome): string =>
  (detailsOf(outcome).printed ?? []).map(({ text, long }) => long ?? text).join("\n");

export function printsMatch(example: PythonExample, outcome: Outcome, { filter }: Comparison): boolean {
  const { printed = [], accepted } = detailsOf(outcome);
  if (accepted) return true;
  if (outcome.error !== undefined || (printed.length === 0) !== (example.written.length === 0)) return false;
  const agrees = (actual: string, seen: (text: string) => string): boolean => {
    const [want, got] = filter(example.expected, actual);
    return seen(want) === seen(got);
  };
  const plain = printed.map(({ text }) => text).join("\n");
  if (example.isValue && agrees(printed.map(({ str }) => str).join("\n"), trimmed)) return true;
  const mayBeLaidOut = example.want.length > 1 && printed.length === 1 && !plain.includes("\n");
  return agrees(plain, mayBeLaidOut ? unformatted : trimmed) || agrees(shownPrints(outcome), trimmed);
}

export function correctPrints(example: PythonExample, outcome: Outcome, { block }: Comparison): TextEdit[] {
  const usual = block.text.file.path.endsWith(".py") ? "'''" : '"""';
  const quotes = isInQuotes(example) ? (example.written[0]?.trim() ?? usual) : usual;
  const lines = (detailsOf(outcome).printed ?? []).flatMap(({ text, long }) => {
    const inQuotes = long ?? (isInQuotes(example) && text.includes("\n") ? text : undefined);
    if (inQuotes === undefined) return text.split("\n").map((line) => `#> ${line}`.trimEnd());
    if (inQuotes.includes(quotes))
      throw new Unspellable(`the output holds ${quotes}, which would end its string`);
    return [quotes, ...trimmed(inQuotes).split("\n"), quotes];
  });
  refuseUnprintable(lines);
  return replaceLines(block.text.text, example.region, lines, example.indent);
}
