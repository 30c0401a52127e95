import type { PhrasingContent } from "mdast";
import type { Positioner } from "../../../../text/markup/positions.js";
import { indentOf, isBlank, type Line, type Range } from "../../../../text/text.js";
import type { Block } from "../../../docstring-nodes.js";

/** What the readers of blocks share while one docstring is parsed. */
export interface Parser {
  blocks(lines: readonly Line[]): Block[];
  inline(range: Range): PhrasingContent[];
  at: Positioner;
}

/** Reads the block that starts at the cursor and moves past it, or leaves the cursor and returns nothing. */
export type BlockReader = (cursor: Cursor, parser: Parser) => Block[] | undefined;

export const isIndented = ({ text }: Line): boolean => /^[ \t]/.test(text) && !isBlank(text);

export const rangeOfLines = (lines: readonly Line[]): Range => ({
  start: lines[0]?.start ?? 0,
  end: lines.at(-1)?.end ?? 0,
});

export const joined = (lines: readonly Line[]): string => lines.map(({ text }) => text.trimEnd()).join("\n");

/** The part of a line from a column on. */
export function from({ text, start, end }: Line, column: number): Line {
  return { text: text.slice(column), start: Math.min(start + column, end), end };
}

/** Without the indentation that they share, and without blank lines at either end. */
export function outdented(lines: readonly Line[]): Line[] {
  const filled = ({ text }: Line): boolean => !isBlank(text);
  const width = lines
    .filter(filled)
    .reduce((least, { text }) => Math.min(least, indentOf(text).length), Number.POSITIVE_INFINITY);
  const kept = lines.slice(Math.max(0, lines.findIndex(filled)), lines.findLastIndex(filled) + 1);
  return kept.map((line) => from(line, width));
}

const NO_LINE: Line = { text: "", start: 0, end: 0 };

export class Cursor {
  at = 0;

  constructor(readonly lines: readonly Line[]) {}

  get done(): boolean {
    return this.at >= this.lines.length;
  }

  /** Past the end, lines are blank. */
  peek(ahead = 0): Line {
    return this.lines[this.at + ahead] ?? NO_LINE;
  }

  next(): Line {
    return this.lines[this.at++] ?? NO_LINE;
  }

  /** The next line that is not blank. */
  peekFilled(ahead = 0): Line {
    let at = this.at + ahead;
    while (at < this.lines.length && isBlank(this.lines[at]?.text ?? "")) at++;
    return this.lines[at] ?? NO_LINE;
  }

  take(belongs: (line: Line) => boolean): Line[] {
    const start = this.at;
    while (!this.done && belongs(this.peek())) this.at++;
    return this.lines.slice(start, this.at);
  }

  skipBlank(): Line[] {
    return this.take(({ text }) => isBlank(text));
  }

  /** The indented and blank lines that follow, as they are. */
  takeIndented(): Line[] {
    return this.take((line) => isIndented(line) || isBlank(line.text));
  }

  /** The rest of this line after a marker of `width` characters, and the indented lines below it. */
  takeItem(width: number): Line[] {
    const first = from(this.next(), width);
    const below = this.takeIndented();
    const rest = outdented(below);
    if (isBlank(first.text)) return rest;
    const gap = below[0] && isBlank(below[0].text) && rest.length > 0 ? [below[0]] : [];
    // After `::` the indentation is what marks a literal block.
    return [
      from(first, indentOf(first.text).length),
      ...(first.text.endsWith("::") ? below : [...gap, ...rest]),
    ];
  }
}
