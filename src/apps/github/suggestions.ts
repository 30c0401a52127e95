import type { Fix } from "../../text/fix.js";
import type { LineRange } from "../../text/patch.js";
import type { SourceFile } from "../../text/source-file.js";
import { isBlank } from "../../text/text.js";

/** Lines without their endings, in the place of a range. An insertion's `endLine` is `line - 1`. */
interface Replacement extends LineRange {
  lines: string[];
}

export interface Suggestion extends Replacement {
  file: SourceFile;
  /** It is only shown, for the author to copy, and the patch has it too. */
  isPlain?: boolean;
}

/** Leaves room in a comment for the rest of its text. */
const MOST_BYTES = 50_000;

/** GitHub has been seen to commit a suggestion that holds a fence as a deletion. */
const FENCE = /^[\s>*#/]*(```|~~~)/;
const CONTROL = /(?!\t)\p{Cc}/u;

/** How many neighbours above and below a suggestion may repeat, fewest first. */
const WIDENINGS = [0, 1, 2, 3]
  .flatMap((below) => [0, 1, 2, 3].map((above) => ({ above, below })))
  .sort((a, b) => a.above + a.below - b.above - b.below);

/**
 * The runs of lines in a file's `patch` that one suggestion can span: inside a hunk, and with no removed line
 * between them, since GitHub cannot commit a suggestion across one.
 */
export function stretchesOf(patch: string): LineRange[] {
  const stretches: LineRange[] = [];
  let open: LineRange | undefined;
  let line = 0;
  for (const row of patch.split("\n")) {
    const start = /^@@ -[\d,]+ \+(\d+)/.exec(row)?.[1];
    if (start !== undefined) line = Number(start);
    if (start !== undefined || row.startsWith("-")) open = undefined;
    else if (row.startsWith("+") || row.startsWith(" ")) {
      if (!open) {
        open = { line, endLine: line };
        stretches.push(open);
      }
      open.endLine = line++;
    }
  }
  return stretches;
}

/** A mistyped fence tag cannot be committed from a comment, but its line in the diff can be shown corrected. */
export function plainCorrection(
  file: SourceFile,
  { line, endLine, text }: Fix,
  patch: string,
): Suggestion | undefined {
  const corrected = text.replace(/\r?\n$/, "");
  const isFence =
    line === endLine &&
    !corrected.includes("\n") &&
    [corrected, file.lineText(line)].every((each) => FENCE.test(each));
  const isInDiff = stretchesOf(patch).some((stretch) => stretch.line <= line && line <= stretch.endLine);
  return isFence && isInDiff ? { file, line, endLine, lines: [corrected], isPlain: true } : undefined;
}

/** Spells the fixes of one file as suggestions that GitHub would commit to the same bytes. */
export class Suggester {
  /** Undefined if the file mixes them, as nobody knows what GitHub writes then. */
  readonly #ending: string | undefined;
  readonly #owners = new Map<number, Fix>();

  constructor(
    private readonly file: SourceFile,
    private readonly stretches: readonly LineRange[],
    fixes: readonly Fix[],
  ) {
    const endings = new Set(file.text.match(/\r?\n/g) ?? ["\n"]);
    if (endings.size === 1) [this.#ending] = endings;
    for (const fix of fixes) this.#claim(fix, fix);
  }

  /** One suggestion, or one for each side of a removed line. Undefined if the fix must go another way. */
  suggest(fix: Fix): Suggestion[] | undefined {
    const lines = fix.text === "" ? [] : fix.text.replace(/\r?\n$/, "").split(/\r?\n/);
    const lastEnding = this.file.lineEnding(fix.endLine);
    const same = lines.length > 0 ? lines.join(this.#ending) + lastEnding === fix.text : lastEnding !== "";
    if (this.#ending === undefined || !same) return undefined;

    const pieces = this.#split(this.#trim({ line: fix.line, endLine: fix.endLine, lines }))
      .map((piece) => this.#trim(piece))
      .filter((piece) => piece.lines.length > 0 || piece.endLine >= piece.line);
    const suggestions = pieces.flatMap((piece) => this.#widen(piece, fix) ?? []);
    if (pieces.length === 0 || suggestions.length < pieces.length) return undefined;
    for (const suggestion of suggestions) this.#claim(suggestion, fix);
    return suggestions;
  }

  #claim({ line, endLine }: LineRange, fix: Fix): void {
    for (let at = line; at <= endLine; at++) this.#owners.set(at, fix);
  }

  /** Without the lines at either end that stay as they are. */
  #trim({ line, endLine, lines }: Replacement): Replacement {
    const old = this.file.lineTexts(line, endLine);
    const most = Math.min(old.length, lines.length);
    let [front, back] = [0, 0];
    while (front < most && old[front] === lines[front]) front++;
    while (front + back < most && old.at(-1 - back) === lines.at(-1 - back)) back++;
    return { line: line + front, endLine: endLine - back, lines: lines.slice(front, lines.length - back) };
  }

  /** Each piece takes as many new lines as it has old ones, and the last takes the rest. */
  #split({ line, endLine, lines }: Replacement): Replacement[] {
    const cuts = this.stretches.map((stretch) => stretch.line).filter((cut) => cut > line && cut <= endLine);
    return [line, ...cuts].map((start, at) => {
      const next = cuts[at];
      return next === undefined
        ? { line: start, endLine, lines: lines.slice(start - line) }
        : { line: start, endLine: next - 1, lines: lines.slice(start - line, next - line) };
    });
  }

  /** Repeats neighbours where it must: an insertion has no lines to replace, and blank ends get lost. */
  #widen(piece: Replacement, fix: Fix): Suggestion | undefined {
    for (const { above, below } of WIDENINGS) {
      const [line, endLine] = [piece.line - above, piece.endLine + below];
      if (!this.#isOpen({ line, endLine }, fix)) continue;
      const lines = [
        ...this.file.lineTexts(line, piece.line - 1),
        ...piece.lines,
        ...this.file.lineTexts(piece.endLine + 1, endLine),
      ];
      if (this.#survives({ line, endLine, lines })) return { file: this.file, line, endLine, lines };
    }
    return undefined;
  }

  #isOpen({ line, endLine }: LineRange, fix: Fix): boolean {
    if (endLine < line || !this.stretches.some((each) => each.line <= line && endLine <= each.endLine))
      return false;
    // The byte-order mark is part of the first line to GitHub.
    if (line === 1 && this.file.encoding.encode("").length > 0) return false;
    for (let at = line; at <= endLine; at++) if ((this.#owners.get(at) ?? fix) !== fix) return false;
    return true;
  }

  #survives({ endLine, lines }: Replacement): boolean {
    // Deleting a last line that has no newline would take the newline before it too.
    if (lines.length === 0) return this.file.lineEnding(endLine) !== "";
    if (isBlank(lines[0] ?? "") || isBlank(lines.at(-1) ?? "")) return false;
    return (
      !lines.some((line) => FENCE.test(line) || CONTROL.test(line)) &&
      Buffer.byteLength(lines.join("\n")) <= MOST_BYTES
    );
  }
}
