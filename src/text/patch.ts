import { distinctFixes, type Fix } from "./fix.js";
import type { SourceFile } from "./source-file.js";

const CONTEXT = 3;

/** Lines as git counts them: only LF ends one. */
const gitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (sign: string, text: string): string =>
  gitLines(text)
    .map((line) => (line.endsWith("\n") ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`))
    .join("");

function quoted(path: string): string {
  if (!/["\\\p{Cc}]/u.test(path)) return path;
  const spell = (char: string): string =>
    Array.from(Buffer.from(char), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${path.replace(/["\\\p{Cc}]/gu, spell)}"`;
}

/** Whether a text patch can carry changes of this file. Git takes UTF-16 for binary, and CR alone for no line end. */
export const isPatchable = (file: SourceFile): boolean =>
  file.encoding.name === "UTF-8" && !/\r(?!\n)|\0/.test(file.text);

/** Lines `line` to `endLine`. */
export type LineRange = Pick<Fix, "line" | "endLine">;

/** Fixes that lie close together, and the lines that they span with their context. */
export interface Hunk extends LineRange {
  fixes: Fix[];
}

export const lastLineOf = (file: SourceFile): number =>
  file.lines(file.lineCount) === "" ? file.lineCount - 1 : file.lineCount;

/** Context stops short of `avoid`, so that the patch applies whether or not those lines were changed first. */
export function hunksOf(file: SourceFile, fixes: readonly Fix[], avoid: readonly LineRange[] = []): Hunk[] {
  const hunks: Hunk[] = [];
  for (const fix of distinctFixes(fixes)) {
    const above = avoid.filter((range) => range.endLine < fix.line).map((range) => range.endLine + 1);
    const below = avoid.filter((range) => range.line > fix.endLine).map((range) => range.line - 1);
    const line = Math.max(1, fix.line - CONTEXT, ...above);
    const endLine = Math.min(lastLineOf(file), fix.endLine + CONTEXT, ...below);
    const previous = hunks.at(-1);
    if (previous && line <= previous.endLine + 1) {
      previous.fixes.push(fix);
      previous.endLine = endLine;
    } else hunks.push({ line, endLine, fixes: [fix] });
  }
  return hunks;
}

/** A patch of one file for `git apply`, made straight from the fixes, so in linear time. */
export function patchOf(file: SourceFile, fixes: readonly Fix[], avoid: readonly LineRange[] = []): string {
  const mark = file.encoding.encode("").toString();
  let shift = 0;
  const bodies = hunksOf(file, fixes, avoid).map(({ line: first, endLine: last, fixes: hunk }) => {
    const lines = (from: number, to: number): string =>
      from > to ? "" : (from === 1 ? mark : "") + file.lines(from, to);
    let body = "";
    let next = first;
    let growth = 0;
    for (const { line, endLine, text } of hunk) {
      const [before, after] = [lines(line, endLine), (line === 1 ? mark : "") + text];
      // An insertion repeats its neighbour, which a patch shows as context.
      const kept = before.endsWith("\n") && after.startsWith(before) ? before : "";
      body +=
        marked(" ", lines(next, line - 1) + kept) +
        marked("-", before.slice(kept.length)) +
        marked("+", after.slice(kept.length));
      growth += gitLines(after).length - (endLine - line + 1);
      next = endLine + 1;
    }
    const count = last - first + 1;
    const header = `@@ -${first},${count} +${first + shift},${count + growth} @@\n`;
    shift += growth;
    return header + body + marked(" ", lines(next, last));
  });
  if (bodies.length === 0) return "";
  const [from, to] = [quoted(`a/${file.path}`), quoted(`b/${file.path}`)];
  const end = file.path.includes(" ") ? "\t" : "";
  return `diff --git ${from} ${to}\n--- ${from}${end}\n+++ ${to}${end}\n${bodies.join("")}`;
}
