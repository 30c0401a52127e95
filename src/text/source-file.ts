import { type Encoding, UTF8 } from "./encoding.js";
import { lastAtOrBefore, type Range } from "./text.js";

/** Lines and columns start at 1. Columns count UTF-16 units, and `endColumn` is just past the end. */
export interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A file's text as it was read: line endings untouched, byte-order mark removed. */
export class SourceFile {
  #lineStarts: number[] | undefined;

  constructor(
    /** Relative to the repository, with `/`. */
    readonly path: string,
    readonly text: string,
    readonly encoding: Encoding = UTF8,
  ) {}

  get #starts(): number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (m) => m.index + m[0].length)];
    return this.#lineStarts;
  }

  /** Counts the empty line after a final newline too. */
  get lineCount(): number {
    return this.#starts.length;
  }

  lineAt(offset: number): number {
    const starts = this.#starts;
    return lastAtOrBefore(starts.length, (index) => starts[index] ?? 0, offset) + 1;
  }

  lineStart(line: number): number {
    return this.#starts[line - 1] ?? this.text.length;
  }

  /** Lines `first` to `last`, with their endings. */
  lines(first: number, last: number = first): string {
    return this.text.slice(this.lineStart(first), this.lineStart(last + 1));
  }

  /** Each line without its ending. */
  lineTexts(first: number, last: number): string[] {
    return Array.from({ length: last - first + 1 }, (_, at) => this.lineText(first + at));
  }

  lineText(line: number): string {
    const text = this.lines(line);
    return text.slice(0, text.length - this.lineEnding(line).length);
  }

  /** Empty for a last line that has none. */
  lineEnding(line: number): string {
    if (line < 1 || line >= this.lineCount) return "";
    const next = this.lineStart(line + 1);
    return this.text.startsWith("\r\n", next - 2) && next >= 2 ? "\r\n" : this.text.charAt(next - 1);
  }

  locate({ start, end }: Range): Location {
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    return {
      file: this.path,
      line,
      column: start - this.lineStart(line) + 1,
      endLine,
      endColumn: end - this.lineStart(endLine) + 1,
    };
  }

  withText(text: string): SourceFile {
    return new SourceFile(this.path, text, this.encoding);
  }
}

/** For a finding about a whole file, or one line of it. */
export function startOf(file: string, line = 1, column = 1): Location {
  return { file, line, column, endLine: line, endColumn: column };
}
