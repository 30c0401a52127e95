import { diffArrays } from "diff";
import type { Diagnostic, RelatedPlace } from "../../text/diagnostics/diagnostic.js";
import type { Fix } from "../../text/fix.js";
import { lastLineOf } from "../../text/patch.js";
import type { SourceFile } from "../../text/source-file.js";
import type { Finding } from "./outcome.js";

/** Past this many changed lines, a diff would take seconds. */
const DIFF_EFFORT = 3000;

const textsOf = (file: SourceFile): string[] => file.lineTexts(1, lastLineOf(file));

/** The lines that `others` has too, with their numbers. Leaving out the rest keeps a diff short. */
function sharedLines(texts: readonly string[], others: readonly string[]): { text: string; line: number }[] {
  const known = new Set(others);
  return texts.flatMap((text, at) => (known.has(text) ? [{ text, line: at + 1 }] : []));
}

/** Line endings do not count, since a checkout may convert them. */
function matchLines(tested: readonly string[], head: readonly string[]): Map<number, number> {
  const [from, to] = [sharedLines(tested, head), sharedLines(head, tested)];
  const changes = diffArrays(
    from.map(({ text }) => text),
    to.map(({ text }) => text),
    { maxEditLength: DIFF_EFFORT },
  );
  const matches = new Map<number, number>();
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let at = 0; at < count && !added && !removed; at++)
      matches.set(from[old + at]?.line ?? 0, to[fresh + at]?.line ?? 0);
    if (!added) old += count;
    if (!removed) fresh += count;
  }
  return matches;
}

/** A file as it was tested, and as the head has it. */
export class FilePair {
  readonly #matches: Map<number, number> | undefined;

  constructor(
    readonly tested: SourceFile,
    readonly head: SourceFile,
  ) {
    if (tested.text !== head.text) this.#matches = matchLines(textsOf(tested), textsOf(head));
  }

  /** The head's number for a tested line, if it has that line. */
  lineOf(line: number): number | undefined {
    if (!this.#matches) return line;
    return line > lastLineOf(this.tested) ? this.head.lineCount : this.#matches.get(line);
  }

  /** Whether the head has tested lines `first` to `last` unchanged, `shift` lines further on. */
  agrees(first: number, last: number, shift: number): boolean {
    if (first + shift < 1 || last + shift > this.head.lineCount) return false;
    for (let line = first; line <= last; line++)
      if (this.tested.lineText(line) !== this.head.lineText(line + shift)) return false;
    return true;
  }

  /**
   * How far the head has moved a span. Where a line occurs twice a diff may pair the wrong one, so any line of the
   * span can vouch for all of it. Failing that, its first line decides.
   */
  shiftOf(first: number, last: number): number | undefined {
    const shifts = new Set<number>();
    for (let line = first; line <= last; line++) {
      const twin = this.lineOf(line);
      if (twin !== undefined) shifts.add(twin - line);
    }
    const start = this.lineOf(first);
    return [...shifts].find((shift) => this.agrees(first, last, shift)) ?? (start && start - first);
  }

  /** A fix of lines on which both agree, with the head's numbers and line endings. */
  move({ line, endLine, text }: Fix, shift: number): Fix {
    const moved = { line: line + shift, endLine: endLine + shift, text };
    if (text === "" || this.tested.lines(line, endLine) === this.head.lines(moved.line, moved.endLine))
      return moved;
    const last = this.head.lineEnding(moved.endLine);
    const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
    return { ...moved, text: lines.join(last || this.head.lineEnding(1) || "\n") + last };
  }
}

/** By the path in the checkout. A file that was never read as text has no entry, and keeps its lines. */
export type FilePairs = ReadonlyMap<string, FilePair | NonNullable<Finding["outside"]>>;

const BASE_CHANGED = "The base branch has changed these lines. Merge it in, then run `docmend fix`.";

function placeRelated(place: RelatedPlace, pairs: FilePairs): RelatedPlace {
  const pair = pairs.get(place.file);
  const line = pair instanceof FilePair ? pair.lineOf(place.line) : undefined;
  return pair instanceof FilePair && line ? { ...place, file: pair.head.path, line } : place;
}

/** Moves a diagnostic to the head's lines. It keeps its fix only if the head has the very text that was tested. */
export function placeFinding({ fix, ...diagnostic }: Diagnostic, pairs: FilePairs): Finding {
  const pair = pairs.get(diagnostic.file);
  if (pair === undefined) return diagnostic;
  if (pair === "untracked") return { ...diagnostic, outside: pair };
  const unfixed = fix ? { ...diagnostic, help: BASE_CHANGED } : diagnostic;
  const shift = pair === "base" ? undefined : pair.shiftOf(diagnostic.line, diagnostic.endLine);
  if (pair === "base" || shift === undefined) return { ...unfixed, outside: "base" };

  const line = diagnostic.line + shift;
  const whole = pair.agrees(diagnostic.line, diagnostic.endLine, shift);
  const place = {
    file: pair.head.path,
    line,
    endLine: whole ? diagnostic.endLine + shift : line,
    endColumn: whole ? diagnostic.endColumn : pair.head.lineText(line).length + 1,
    ...(diagnostic.related && { related: diagnostic.related.map((each) => placeRelated(each, pairs)) }),
  };
  if (!fix || !whole || !pair.agrees(fix.line, fix.endLine, shift)) return { ...unfixed, ...place };
  const moved = pair.move(fix, shift);
  return { ...diagnostic, ...place, fix: moved, replaces: pair.head.lines(moved.line, moved.endLine) };
}
