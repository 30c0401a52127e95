import { type ContentLine, withoutGutters } from "../../text/gutters.js";
import type { MappedText } from "../../text/mapped-text.js";
import { expandTabs, indentOf, linesOf, type Range } from "../../text/text.js";

const TAB_WIDTH = 8;

/** A line, or what follows a marker on it. `start` is its first character that is not a space. */
export interface RstLine extends Range {
  /** From `start`, without trailing spaces. Empty for a blank line. */
  text: string;
  column: number;
  lineStart: number;
  /** A bullet, a field's name or a directive's name stands before it. */
  followsMarker?: boolean;
}

const widthOf = (text: string): number => expandTabs(text, TAB_WIDTH).length;

export const rstLines = (source: string): RstLine[] =>
  linesOf(source).map(({ text, start, end }) => {
    const indent = indentOf(text);
    return {
      text: text.trim(),
      start: start + indent.length,
      end,
      column: widthOf(indent),
      lineStart: start,
    };
  });

/** The rest of a line after a marker of this length, which includes the spaces that follow it. */
export const afterMarker = (line: RstLine, length: number): RstLine => ({
  ...line,
  text: line.text.slice(length),
  start: line.start + length,
  column: widthOf(" ".repeat(line.column) + line.text.slice(0, length)),
  followsMarker: true,
});

export const leastColumn = (lines: readonly RstLine[]): number =>
  lines.reduce((least, { text, column }) => (text === "" ? least : Math.min(least, column)), Infinity);

/** The index of the first line from `from` on that fails the test, or the number of lines. */
export function endOfRun(lines: readonly RstLine[], from: number, test: (line: RstLine) => boolean): number {
  let at = from;
  for (let line = lines[at]; line && test(line); line = lines[at]) at++;
  return at;
}

export function withoutBlankEnds(lines: readonly RstLine[]): readonly RstLine[] {
  const first = endOfRun(lines, 0, ({ text }) => text === "");
  return lines.slice(first, lines.findLastIndex(({ text }) => text !== "") + 1);
}

function fromColumn(source: string, line: RstLine, column: number): ContentLine {
  const { start, end, lineStart } = line;
  if (line.followsMarker) return { start, end, gutter: " ".repeat(column) };
  let [at, reached] = [lineStart, 0];
  for (; at < start && reached < column; at++)
    reached += source[at] === "\t" ? TAB_WIDTH - (reached % TAB_WIDTH) : 1;
  return { start: at, end, pad: Math.max(0, reached - column) };
}

/** These lines without the indentation that they share. */
export function contentOf(source: MappedText, lines: readonly RstLine[]): MappedText {
  const column = leastColumn(lines);
  return withoutGutters(
    source,
    lines.map((line) => fromColumn(source.text, line, column)),
  );
}
