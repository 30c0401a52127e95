import type { Location, SourceFile } from "./source-file.js";
import { lastAtOrBefore, type Range, type TextEdit } from "./text.js";

/** Thrown where a text cannot be written in its host. The message completes "no fix, because …". */
export class Unspellable extends Error {
  override readonly name = "Unspellable";
}

/** Rewrites `edit.text` as the parent must hold it. `lifted` is the place of the edit in the parent. */
export type Spelling = (edit: TextEdit, lifted: Range) => string;

/** A run of a text, starting at `at`, and the range of its parent that it came from. */
interface Piece extends Range {
  at: number;
  /** Copied unit for unit; otherwise the piece stands for its range as a whole, as an escape does. */
  verbatim: boolean;
  /** Its parent, where that is the text of an included file. */
  from?: MappedText;
}

const asItIs: Spelling = (edit) => edit.text;

/**
 * Text taken out of a file, with a map back to it. Layers stack: a fence in a quote in a string literal is
 * three of them. Diagnostics use the map forwards (`locate`) and fixes backwards (`toFileEdit`).
 * Line endings are always LF.
 */
export class MappedText {
  private constructor(
    readonly file: SourceFile,
    readonly text: string,
    private readonly parent: MappedText | undefined,
    private readonly pieces: readonly Piece[],
    private readonly spell: Spelling,
    /** Some of it may be written in another file than `file`. */
    readonly hasIncludes = false,
  ) {}

  static of(file: SourceFile): MappedText {
    const builder = new PieceList(file.text);
    let done = 0;
    for (const { index, 0: ending } of file.text.matchAll(/\r\n?/g)) {
      builder.copy(done, index);
      done = index + ending.length;
      builder.put("\n", index, done);
    }
    builder.copy(done, file.text.length);
    return new MappedText(file, builder.text, undefined, builder.pieces, lineEndingsOf(file));
  }

  /** Two texts of one file with a line break between them. An edit must stay within one of the two. */
  static joined(first: MappedText, second: MappedText): MappedText {
    const at = first.text.length + 1;
    const inSecond = ({ start, end }: Range): Range => ({ start: start - at, end: end - at });
    class Joined extends MappedText {
      override fileRange(range: Range): Range {
        if (range.start >= at) return second.fileRange(inSecond(range));
        if (range.end < at) return first.fileRange(range);
        const { start } = first.fileRange({ start: range.start, end: range.start });
        return { start, end: Math.max(start, second.fileRange({ start: 0, end: range.end - at }).end) };
      }

      override toFileEdit(edit: TextEdit): TextEdit {
        if (edit.start >= at) return second.toFileEdit({ ...edit, ...inSecond(edit) });
        if (edit.end < at) return first.toFileEdit(edit);
        throw new Unspellable("the change would span two blocks");
      }
    }
    return new Joined(first.file, `${first.text}\n${second.text}`, undefined, [], asItIs);
  }

  /** A new layer. `fill` copies and replaces ranges of this text, in ascending order. */
  derive(fill: (builder: PieceList) => void, spell: Spelling = asItIs): MappedText {
    const builder = new PieceList(this.text);
    fill(builder);
    const start = builder.pieces[0]?.start ?? 0;
    const file = this.hasIncludes ? this.#fileOf({ start, end: start }) : this.file;
    return new MappedText(file, builder.text, this, builder.pieces, spell, this.hasIncludes);
  }

  /** As `derive`, but `fill` may insert the texts of other files. A part of the result belongs to the file that it starts in. */
  splice(fill: (builder: PieceList) => void, spell: Spelling = asItIs): MappedText {
    const builder = new PieceList(this.text);
    fill(builder);
    const hasIncludes = this.hasIncludes || builder.pieces.some(({ from }) => from);
    return new MappedText(this.file, builder.text, this, builder.pieces, spell, hasIncludes);
  }

  slice(start: number, end: number = this.text.length): MappedText {
    return this.derive((builder) => builder.copy(start, end));
  }

  fileRange(range: Range): Range {
    const { parent, lifted } = this.#step(range);
    return parent ? parent.fileRange(lifted) : lifted;
  }

  locate(range: Range = { start: 0, end: this.text.length }): Location {
    return this.#fileOf(range).locate(this.fileRange(range));
  }

  /** The edit of the file that makes this edit here. Throws `Unspellable`. */
  toFileEdit(edit: TextEdit): TextEdit {
    if (this.#fileOf(edit) !== this.file)
      throw new Unspellable("the block is put together from several files");
    return this.#toSourceEdit(edit);
  }

  #toSourceEdit(edit: TextEdit): TextEdit {
    const { parent, lifted: range, isCut } = this.#step(edit);
    if (isCut) throw new Unspellable("the change would span several files");
    const lifted = { ...range, text: this.spell(edit, range) };
    if (!parent) return keepPreviousEnding(this.file, lifted);
    return parent.hasIncludes ? parent.#toSourceEdit(lifted) : parent.toFileEdit(lifted);
  }

  #fileOf(range: Range): SourceFile {
    if (!this.hasIncludes) return this.file;
    const { parent, lifted } = this.#step(range);
    return parent ? parent.#fileOf(lifted) : this.file;
  }

  /** The range in the layer below. One that leaves the file that it starts in is cut there. */
  #step(range: Range): { parent: MappedText | undefined; lifted: Range; isCut?: boolean } {
    if (!this.hasIncludes) return { parent: this.parent, lifted: this.#lift(range) };
    const { start, end } = range;
    const before = start === end && start > 0 ? this.#pieceAt(start - 1) : undefined;
    // The end of an included text is still in its file.
    const { at = 0, from } = (before?.from ? before : this.#pieceAt(start)) ?? {};
    if (from) {
      const lifted = { start: start - at, end: Math.min(end - at, from.text.length) };
      return { parent: from, lifted, isCut: end - at > from.text.length };
    }
    const next = this.pieces.find((piece) => piece.from && piece.at > start && piece.at < end);
    return {
      parent: this.parent,
      lifted: this.#lift({ start, end: next?.at ?? end }),
      isCut: next !== undefined,
    };
  }

  #lift({ start, end }: Range): Range {
    const from = this.#startInParent(start);
    return { start: from, end: end > start ? this.#endInParent(end) : from };
  }

  #pieceAt(offset: number): Piece | undefined {
    return this.pieces[lastAtOrBefore(this.pieces.length, (index) => this.pieces[index]?.at ?? 0, offset)];
  }

  #startInParent(offset: number): number {
    const piece = this.#pieceAt(offset);
    if (!piece) return 0;
    if (piece.verbatim) return piece.start + offset - piece.at;
    return offset >= this.text.length ? piece.end : piece.start;
  }

  #endInParent(offset: number): number {
    const piece = this.#pieceAt(offset - 1);
    if (!piece) return 0;
    return piece.verbatim ? piece.start + offset - piece.at : piece.end;
  }
}

export class PieceList {
  text = "";
  readonly pieces: Piece[] = [];

  constructor(private readonly source: string) {}

  copy(start: number, end: number): void {
    this.pieces.push({ at: this.text.length, start, end, verbatim: true });
    this.text += this.source.slice(start, end);
  }

  /** Adds the text of an included file. Only `splice` takes it. */
  insert(from: MappedText): void {
    if (from.text === "") return;
    this.pieces.push({ at: this.text.length, start: 0, end: from.text.length, verbatim: true, from });
    this.text += from.text;
  }

  /** Adds `text` in place of a range, such as the character that an escape stands for. */
  put(text: string, start: number, end: number): void {
    if (text === "") return;
    this.pieces.push({ at: this.text.length, start, end, verbatim: false });
    this.text += text;
  }
}

/** Each new line break takes the form of the one that it replaces, or else of the nearest one above. */
function lineEndingsOf(file: SourceFile): Spelling {
  return (edit, range) => {
    if (edit.text.includes("\r")) throw new Unspellable("a carriage return would read back as a line break");
    if (!file.encoding.canEncode(edit.text)) {
      throw new Unspellable(`the output has a character that ${file.encoding.name} cannot hold`);
    }
    const last = file.lineAt(range.end);
    let next = file.lineAt(range.start);
    return edit.text.replaceAll("\n", () => {
      const line = Math.min(next++, last);
      return file.lineEnding(line) || file.lineEnding(line - 1) || "\n";
    });
  };
}

/** Deleting "\nline" would leave the line above with the deleted line's ending; delete "line\n" instead. */
function keepPreviousEnding(file: SourceFile, edit: TextEdit): TextEdit {
  const atEnding = (offset: number): boolean => /[\r\n]/.test(file.text.charAt(offset));
  if (edit.text !== "" || !atEnding(edit.start) || !atEnding(edit.end)) return edit;
  const nextLine = (offset: number): number => file.lineStart(file.lineAt(offset) + 1);
  return { start: nextLine(edit.start), end: nextLine(edit.end), text: "" };
}
