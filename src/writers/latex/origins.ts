import type { Origin } from "../../model/nodes.js";

/** No escaped text can hold this character. */
const MARK = "\0";

/** A finished `.tex`, and for each of its lines the Markdown line that it came from. */
export interface TexSource {
  text: string;
  originAt(line: number): Origin | undefined;
}

/** Marks are put among the TeX as it is composed; line numbers are known only at the end. */
export class Origins {
  readonly #origins: (Origin | undefined)[] = [];

  /** Starts a new line of TeX, without adding a space to the page. What follows comes from `origin`. */
  mark(origin: Origin | undefined): string {
    return `${MARK}${this.#origins.push(origin) - 1}${MARK}`;
  }

  finish(marked: string): TexSource {
    const byLine: (Origin | undefined)[] = [undefined];
    let text = "";
    let origin: Origin | undefined;
    let atLineStart = true;
    for (const [at, piece] of marked.split(MARK).entries()) {
      const isMark = at % 2 === 1;
      // TeX skips spaces at the start of a line.
      const guarded: string = atLineStart && piece.startsWith(" ") ? `{}${piece}` : piece;
      const written: string = isMark ? (atLineStart ? "" : "%\n") : guarded;
      for (const _newline of written.matchAll(/\n/g)) byLine.push(origin);
      if (isMark) origin = this.#origins[Number(piece)];
      if (written !== "") atLineStart = written.endsWith("\n");
      text += written;
    }
    return { text, originAt: (line) => byLine[line] };
  }
}

/** For TeX that an author wrote, which must not be taken for a mark. */
export const withoutMarks = (tex: string): string => tex.replaceAll(MARK, "");
