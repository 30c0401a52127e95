import type { SourceFile } from "./source-file.js";
import { applyEdits, type TextEdit } from "./text.js";

/** Replaces lines `line` to `endLine` whole. `text` holds the line endings, in the file's own form. */
export interface Fix {
  line: number;
  endLine: number;
  text: string;
}

/** The smallest fix that makes these edits of a file. An insertion repeats the line above it. */
export function fixFromEdits(file: SourceFile, edits: readonly TextEdit[]): Fix {
  let line = file.lineAt(edits.reduce((least, edit) => Math.min(least, edit.start), file.text.length));
  let endLine = file.lineAt(edits.reduce((most, edit) => Math.max(most, edit.end), 0));
  const base = file.lineStart(line);
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - base, end: edit.end - base }));
  const lines = applyEdits(file.lines(line, endLine), shifted).match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

  let first = 0;
  let last = lines.length;
  if (endLine > line && file.lines(endLine) === "") endLine--;
  while (endLine > line && last > first && lines[last - 1] === file.lines(endLine)) {
    last--;
    endLine--;
  }
  while (line < endLine && first < last && lines[first] === file.lines(line)) {
    first++;
    line++;
  }
  return { line, endLine, text: lines.slice(first, last).join("") };
}

/** In order, without repeats. A fix that overlaps an earlier one is left for the next run. */
export function distinctFixes(fixes: readonly Fix[]): Fix[] {
  const kept: Fix[] = [];
  for (const fix of fixes.toSorted((a, b) => a.line - b.line || b.endLine - a.endLine)) {
    if (fix.line > (kept.at(-1)?.endLine ?? 0)) kept.push(fix);
  }
  return kept;
}

/** The file's text with the fixes made. */
export function applyFixes(file: SourceFile, fixes: readonly Fix[]): string {
  const edits = distinctFixes(fixes).map(({ line, endLine, text }) => ({
    start: file.lineStart(line),
    end: file.lineStart(endLine + 1),
    text,
  }));
  return applyEdits(file.text, edits);
}
