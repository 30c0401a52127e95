import type { MappedText, Spelling } from "./mapped-text.js";
import { expandTabs, indentOf, isBlank, lastAtOrBefore, linesOf, type Range } from "./text.js";

/** The part of a line that is content. What stands before `start` on that line is its gutter. */
export interface ContentLine extends Range {
  /** Spaces of content that come from a tab at the end of the gutter. */
  pad?: number;
  /** The gutter for new lines below this one, where its own must not be repeated, as a comment opener. */
  gutter?: string;
}

/**
 * Takes consecutive lines out of a comment, quote, list or indented block. A line added through the result
 * gets the gutter of the nearest line above that has content.
 */
export function withoutGutters(parent: MappedText, lines: readonly ContentLine[]): MappedText {
  return parent.derive(
    (builder) => {
      lines.forEach(({ start, end, pad = 0 }, index) => {
        builder.put(" ".repeat(pad), start - 1, start);
        builder.copy(start, end);
        const next = lines[index + 1];
        // The newline stands for itself alone, so that a range that ends with a line leaves the next gutter.
        const newline = next ? parent.text.indexOf("\n", end) : -1;
        if (next && newline >= 0) builder.put("\n", newline, newline + 1);
      });
    },
    gutterSpelling(parent.text, lines),
  );
}

function gutterSpelling(source: string, lines: readonly ContentLine[]): Spelling {
  return (edit, range) => {
    let index = lastAtOrBefore(lines.length, (at) => lines[at]?.start ?? 0, range.start);
    while (index > 0 && isBlank(source.slice(lines[index]?.start, lines[index]?.end))) index--;
    const { start, pad = 0, gutter: given } = lines[index] ?? { start: 0 };
    const gutter = given ?? source.slice(start > 0 ? source.lastIndexOf("\n", start - 1) + 1 : 0, start);
    const [first, ...rest] = edit.text.split("\n");
    const endsLine = range.end >= source.length || source[range.end] === "\n";
    const spelled = rest.map((line, at) => {
      if (line === "" && (at < rest.length - 1 || endsLine)) return gutter.trimEnd();
      if (line.startsWith(" ".repeat(pad))) return gutter + line.slice(pad);
      return expandTabs(gutter, 4).slice(0, -pad) + line;
    });
    return [first, ...spelled].join("\n");
  };
}

/** Removes the indentation that all lines share. A docstring's first line follows the quotes: skip it. */
export function dedent(text: MappedText, { skipFirstLine = false } = {}): MappedText {
  const lines = linesOf(text.text);
  let common: string | undefined;
  for (const line of skipFirstLine ? lines.slice(1) : lines) {
    if (isBlank(line.text)) continue;
    common ??= indentOf(line.text);
    while (!line.text.startsWith(common)) common = common.slice(0, -1);
  }
  const gutter = common ?? "";
  return withoutGutters(
    text,
    lines.map(({ start, end, text: line }, index) => {
      const width = skipFirstLine && index === 0 ? indentOf(line).length : gutter.length;
      return { start: Math.min(start + width, end), end, gutter };
    }),
  );
}
