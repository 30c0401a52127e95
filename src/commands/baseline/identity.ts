// Knows a finding by its content, and pairs findings with the baseline's entries.
import { createHash } from "node:crypto";
import { addTo } from "../../base/collections.js";
import type { Diagnostic } from "../../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../../text/source-file.js";
import { clip } from "../../text/text.js";
import type { Entry } from "./file.js";

const NEAR_LINES = 3;
const NEAR_DIGITS = 4;
const MOST_TEXT_UNITS = 60;

const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim().normalize();

const digestOf = (digits: number, ...texts: string[]): string =>
  createHash("sha256").update(texts.map(squeezed).join("\n")).digest("hex").slice(0, digits);

const offsetOf = (file: SourceFile, line: number, column: number): number =>
  file.lineStart(line) + column - 1;

/** Messages name files and lines, and are reworded between versions, so they count only where there is no text. */
function subjectOf(found: Diagnostic, file: SourceFile | undefined): string {
  const { example, line, column, endLine, endColumn, message } = found;
  if (example) return example;
  const span =
    file?.text.slice(offsetOf(file, line, column), offsetOf(file, endLine, endColumn)).trim() ?? "";
  if (span.length > 1) return span;
  return `${file?.lineText(line) ?? ""} ${message.replaceAll(found.file, "").replace(/:\d+/g, "")}`.trim();
}

function surroundingsOf({ line, column, endLine, endColumn }: Diagnostic, file: SourceFile): string {
  const before = file.text.slice(
    file.lineStart(Math.max(1, line - NEAR_LINES)),
    offsetOf(file, line, column),
  );
  const after = file.text.slice(offsetOf(file, endLine, endColumn), file.lineStart(endLine + NEAR_LINES + 1));
  return digestOf(NEAR_DIGITS, before) + digestOf(NEAR_DIGITS, after);
}

const outputOf = ({ actual }: Diagnostic): string | undefined =>
  actual === undefined ? undefined : digestOf(8, actual);

/** `path` is the finding's file, relative to the root. */
export function entryOf(found: Diagnostic, path: string, file: SourceFile | undefined): Entry {
  const subject = subjectOf(found, file);
  return {
    file: path,
    rule: found.rule,
    text: clip(squeezed(subject.trim().split("\n", 1)[0] ?? ""), MOST_TEXT_UNITS),
    // A cause, such as a missing package, is reported at whichever place comes first.
    id:
      found.cause === undefined
        ? digestOf(16, found.rule, subject, found.expected ?? "")
        : digestOf(16, found.rule, found.cause),
    // Only output that a fix would write has been shown to depend on the code alone.
    output: found.fix && outputOf(found),
    near: file && surroundingsOf(found, file),
  };
}

/** From the surest kind of match to the loosest. Each entry stands for one finding, so a second copy is new. */
const LIKENESSES: ((entry: Entry) => unknown[])[] = [
  ({ file, near }) => [file, near],
  ({ file, near }) => [file, near?.slice(0, NEAR_DIGITS)],
  ({ file, near }) => [file, near?.slice(NEAR_DIGITS)],
  ({ file }) => [file],
  ({ near }) => [near],
  () => [],
];

/** The entry that each known finding has. One in another file counts only if it `mayHaveMoved`. */
export function pair(
  findings: ReadonlyMap<Diagnostic, Entry>,
  entries: readonly Entry[],
  mayHaveMoved: (entry: Entry) => boolean,
): Map<Diagnostic, Entry> {
  const pairs = new Map<Diagnostic, Entry>();
  const left = new Set(entries);
  for (const likeness of LIKENESSES) {
    const keyOf = (entry: Entry): string => JSON.stringify([entry.id, ...likeness(entry)]);
    const groups = new Map<string, Entry[]>();
    for (const entry of left) addTo(groups, keyOf(entry), entry);
    for (const [found, own] of findings) {
      const group = (!pairs.has(found) && groups.get(keyOf(own))) || [];
      const fits = (entry: Entry): boolean =>
        (entry.output === undefined || entry.output === outputOf(found)) &&
        (entry.file === own.file || mayHaveMoved(entry));
      const at = group.findIndex(fits);
      const [entry] = at < 0 ? [] : group.splice(at, 1);
      if (!entry) continue;
      pairs.set(found, entry);
      left.delete(entry);
    }
  }
  return pairs;
}
