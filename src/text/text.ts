/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Replaces a range with `text`. */
export interface TextEdit extends Range {
  text: string;
}

/** A line of an LF-only text; `end` is the offset of its newline. */
export interface Line extends Range {
  text: string;
}

/** The lines of an LF-only text, with their offsets. */
export function linesOf(text: string): Line[] {
  let start = 0;
  return text.split("\n").map((line) => {
    const result = { text: line, start, end: start + line.length };
    start = result.end + 1;
    return result;
  });
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The last index whose key is at most `value`, or 0. Keys must ascend. */
export function lastAtOrBefore(length: number, keyAt: (index: number) => number, value: number): number {
  let low = 0;
  let high = length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function expandTabs(line: string, width: number): string {
  let added = 0;
  return line.replaceAll("\t", (_tab, at: number) => {
    const spaces = width - ((at + added) % width);
    added += spaces - 1;
    return " ".repeat(spaces);
  });
}

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";

export const isBlank = (line: string): boolean => !/\S/.test(line);

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** At most `most` UTF-16 units, and no half of a character. */
export const clip = (text: string, most: number): string =>
  text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
