import { addTo } from "../base/collections.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { SourceFile } from "./source-file.js";
import { applyEdits, type TextEdit } from "./text.js";

function editBetween(before: string, after: string): TextEdit {
  const most = Math.min(before.length, after.length);
  let [front, back] = [0, 0];
  while (front < most && before[front] === after[front]) front++;
  while (front + back < most && before.at(-1 - back) === after.at(-1 - back)) back++;
  return { start: front, end: before.length - back, text: after.slice(front, after.length - back) };
}

/** Gives findings that correct different parts of one line the same fix, which makes all their corrections. */
export function shareFixesOfLines(
  diagnostics: readonly Diagnostic[],
  fileAt: (path: string) => SourceFile | undefined,
): Diagnostic[] {
  const byLine = new Map<string, Diagnostic[]>();
  for (const each of diagnostics)
    if (each.fix && each.fix.line === each.fix.endLine) addTo(byLine, `${each.fix.line}:${each.file}`, each);

  const joined = new Map<Diagnostic, Diagnostic>();
  for (const group of byLine.values()) {
    const texts = new Set(group.map(({ fix }) => fix?.text ?? ""));
    const { file = "", fix } = group[0] ?? {};
    const line = fix && texts.size > 1 && fileAt(file)?.lines(fix.line);
    if (!line) continue;
    const edits = Array.from(texts, (text) => editBetween(line, text)).sort((a, b) => a.start - b.start);
    if (edits.some((edit, at) => edit.start <= (edits[at - 1]?.end ?? -1))) continue;
    const shared = { ...fix, text: applyEdits(line, edits) };
    for (const each of group) joined.set(each, { ...each, fix: shared });
  }
  return diagnostics.map((each) => joined.get(each) ?? each);
}
