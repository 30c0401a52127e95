import type { Admonition, ApiRequest, Box, Contents, UnrenderedPart } from "../../../model/nodes.js";
import type { Findings } from "../../../text/diagnostics/diagnostic.js";
import type { MappedText } from "../../../text/mapped-text.js";
import type { Line, Range, TextEdit } from "../../../text/text.js";

/** What a heading or a list item of the rewritten text stands for. */
export type Mark =
  /** A heading, with the title. The blocks up to the matching `close` go into the node; without one they stay in place. */
  | { role: "open"; closer: string; node?: Admonition | Box; unknown?: Omit<UnrenderedPart, "place"> }
  | { role: "close"; closer: string; closesOutermost?: boolean }
  /** A heading that is replaced. */
  | { role: "leaf"; node: ApiRequest | Contents }
  /** A list item that starts with a heading, which is the title. */
  | { role: "indented"; node: Admonition }
  /** A list item, below the paragraph of its terms. */
  | { role: "definition" }
  /** A list item that only accounts for the indentation of its content. */
  | { role: "margin" };

export interface Change {
  edits: TextEdit[];
  /** It is at the start of the first edit. */
  mark?: Mark;
}

export interface Rewritten {
  text: MappedText;
  /** By their offsets in `text`. */
  marks: Map<number, Mark>;
  /** Each edit's offset in `text`, in order. */
  made: { offset: number; change: Change }[];
}

/** The changes that turn a page into CommonMark. Its map leads back to the file, so findings and fixes still fit. */
export class Rewrite {
  readonly #changes: Change[] = [];
  /** What extensions pass on from `rewrite` to `transform`. */
  readonly abbreviations = new Map<string, string>();

  constructor(
    readonly source: MappedText,
    readonly findings: Findings,
  ) {}

  replace({ start, end }: Range, text: string): void {
    this.#changes.push({ edits: [{ start, end, text }] });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  mark(mark: Mark, ...edits: TextEdit[]): void {
    this.#changes.push({ edits, mark });
  }

  /** Makes a heading of a line from `column` on. Only its title stays. */
  heading(mark: Mark, line: Line, column: number, title?: Range, opening = "# "): void {
    const start = line.start + column;
    if (!title || title.end <= title.start)
      this.mark(mark, { start, end: line.end, text: opening.trimEnd() });
    else
      this.mark(
        mark,
        { start, end: title.start, text: opening },
        { start: title.end, end: line.end, text: " #" },
      );
  }

  /** Makes all but the `skipped` changes. Of two edits that overlap, the first is made. */
  apply(skipped: ReadonlySet<Change> = new Set()): Rewritten {
    const marks = new Map<number, Mark>();
    const made: Rewritten["made"] = [];
    const edits = this.#changes
      .filter((change) => !skipped.has(change))
      .flatMap((change) => change.edits.map((edit, at) => ({ ...edit, change, isFirst: at === 0 })))
      .sort((a, b) => a.start - b.start || a.end - b.end);
    if (edits.length === 0) return { text: this.source, marks, made };
    const text = this.source.splice((builder) => {
      let done = 0;
      for (const { start, end, text: written, change, isFirst } of edits) {
        if (start < done) continue;
        builder.copy(done, start);
        made.push({ offset: builder.text.length, change });
        if (change.mark && isFirst) marks.set(builder.text.length, change.mark);
        builder.put(written, start, end);
        done = end;
      }
      builder.copy(done, this.source.text.length);
    });
    return { text, marks, made };
  }
}

/** Where a group of a match with the `d` flag is in the text. */
export function groupIn(line: Line, match: RegExpExecArray, group: number): Range | undefined {
  const [start, end] = match.indices?.[group] ?? [];
  return start === undefined || end === undefined
    ? undefined
    : { start: line.start + start, end: line.start + end };
}

/** The line, with as many letters in place of each code span. */
export const withoutCodeSpans = ({ text }: Line): string =>
  text.includes("`")
    ? text.replace(/(?<!`)(`{1,8})(?!`).{1,1000}?(?<!`)\1(?!`)/g, (span) => "c".repeat(span.length))
    : text;
