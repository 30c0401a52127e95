import { withoutGutters } from "../../../text/gutters.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { indentOf, linesOf, type Range } from "../../../text/text.js";

/** A directive between rows of colons, which plain Markdown reads as paragraphs. */
export interface ColonFence extends Range {
  /** What follows the opening colons. */
  head: MappedText;
  content: MappedText;
}

const OPENING = /^([ \t>]*)(:{3,})[ \t]*(?=\{)/;

/** The outermost ones that do not open within `code`, whose ranges are in order. */
export function colonFences(source: MappedText, code: readonly Range[]): ColonFence[] {
  if (!source.text.includes(":::")) return [];
  const lines = linesOf(source.text);
  const fences: ColonFence[] = [];
  let nextCode = 0;
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    const [opening, gutter = "", marks = ""] = OPENING.exec(line.text) ?? [];
    while ((code[nextCode]?.end ?? Infinity) <= line.start) nextCode++;
    if (opening === undefined || (code[nextCode]?.start ?? Infinity) <= line.start) continue;
    const gutterOf = (text: string): number =>
      text.startsWith(gutter.trimEnd()) && gutter.trim() !== ""
        ? Math.min(gutter.length, text.length)
        : Math.min(gutter.length, indentOf(text).length);
    const closes = (text: string): boolean =>
      (/^ {0,3}(:+)\s*$/.exec(text.slice(gutterOf(text)))?.[1]?.length ?? 0) >= marks.length;
    const first = ++at;
    while (at < lines.length && !closes(lines[at]?.text ?? "")) at++;
    const inner = lines
      .slice(first, at)
      .map(({ start, end, text }) => ({ start: start + gutterOf(text), end }));
    fences.push({
      start: line.start,
      end: lines[at]?.end ?? source.text.length,
      head: source.slice(line.start + opening.length, line.end),
      content: inner.length > 0 ? withoutGutters(source, inner) : source.slice(line.end, line.end),
    });
  }
  return fences;
}
