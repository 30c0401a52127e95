// The fast parser reads everyday Markdown into exactly the tree that remark gives, positions included.
// Wherever it meets anything else it gives up, and remark reads the text.
import type { Traits } from "../../traits.js";

/** The extensions that are on for a text. */
export interface Scope {
  frontMatter: boolean;
  tables: boolean;
  strikethrough: boolean;
  taskLists: boolean;
  bareLinks: boolean;
  admonitions: boolean;
  backtickFormulas: boolean;
  /** Set where `$x$` is a formula. */
  dollars?: Pick<Traits, "plainDollars">;
  /** What starts the syntax of other extensions, at the start of a block and within a paragraph. */
  blockStops: string[];
  inlineStops: string[];
}

/** CommonMark alone. */
export const plainScope = (): Scope => ({
  frontMatter: false,
  tables: false,
  strikethrough: false,
  taskLists: false,
  bareLinks: false,
  admonitions: false,
  backtickFormulas: false,
  dollars: undefined,
  blockStops: [],
  inlineStops: [],
});

/** Thrown without a stack trace, which would cost more than reading most texts. */
export class GaveUp {
  constructor(readonly reason: string) {}
}

export function giveUp(reason: string): never {
  throw new GaveUp(reason);
}

/** For blocks, and again for spans. Far below `LIMITS`, so that remark alone decides what is past a limit. */
export const DEEPEST = 25;

export const startsWithAny = (text: string, at: number, starts: readonly string[]): boolean =>
  starts.length > 0 && starts.some((start) => text.startsWith(start, at));

/** Matches a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export const isSpace = (code: number): boolean => code === 32 || code === 9;

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** Where the spaces and tabs before `end` start, but not before `start`. */
export function trimmedEnd(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

export function endOfRun(text: string, from: number): number {
  const code = text.charCodeAt(from);
  let at = from + 1;
  while (text.charCodeAt(at) === code) at++;
  return at;
}
