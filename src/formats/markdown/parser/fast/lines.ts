import type { Nodes } from "mdast";
import { giveUp } from "./scope.js";

export type Position = NonNullable<Nodes["position"]>;
export type Point = Position["start"];

/** A line of the text. Containers take their marks off its front by moving `at`. */
export interface Line {
  number: number;
  start: number;
  at: number;
  /** Before the newline. */
  end: number;
}

export const pointOn = (line: Line, offset: number): Point => ({
  line: line.number,
  column: offset - line.start + 1,
  offset,
});

/** From an offset on the first line to the end of the last. */
export const spanOf = (first: Line, offset: number, last: Line = first): Position => ({
  start: pointOn(first, offset),
  end: pointOn(last, last.end),
});

/** The end of the spaces at `from`. A tab there would count as several, and may be split between two blocks. */
export function afterIndent(text: string, from: number, most: number = text.length): number {
  let at = from;
  while (at - from < most && text.charCodeAt(at) === 32) at++;
  return at - from < most && text.charCodeAt(at) === 9 ? giveUp("a tab as indentation") : at;
}

/** The inline text of a paragraph, heading or cell, without the marks of its containers. */
export class Content {
  readonly text: string;
  /** Something looked like the start of a span, and was none. That shifts some of remark's positions. */
  hasFalseStart = false;
  /** Where each line starts in `text`. */
  readonly #starts = [0];
  #current = 0;

  constructor(
    source: string,
    private readonly lines: readonly Line[],
    private readonly from: number,
    to: number,
  ) {
    let text = "";
    let runStart = from;
    for (let index = 1; index < lines.length; index++) {
      const line = lines[index] as Line;
      if (line.at > line.start) {
        text += source.slice(runStart, line.start);
        runStart = line.at;
      }
      this.#starts.push(text.length + line.at - runStart);
    }
    this.text = text + source.slice(runStart, to);
  }

  /** Indexes come nearly in order, so the search starts at the line of the last one. */
  pointAt(index: number): Point {
    const starts = this.#starts;
    let at = this.#current;
    while (index < (starts[at] as number)) at--;
    while (at + 1 < starts.length && index >= (starts[at + 1] as number)) at++;
    this.#current = at;
    const line = this.lines[at] as Line;
    return pointOn(line, (at === 0 ? this.from : line.at) + index - (starts[at] as number));
  }

  span(start: number, end: number): Position {
    const position = { start: this.pointAt(start), end: this.pointAt(end) };
    // What ends with a newline ends before the marks of the next line's containers.
    if (this.#current > 0 && end === this.#starts[this.#current]) {
      const line = this.lines[this.#current] as Line;
      if (this.hasFalseStart && line.at > line.start) giveUp("an unfinished span in a container");
      position.end = pointOn(line, line.start);
    }
    return position;
  }
}
