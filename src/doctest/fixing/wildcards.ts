// Rewrites a text with wildcards so that it matches a new output, and so that each wildcard still stands for something.
import { Unspellable } from "../../text/mapped-text.js";

const MOST_CELLS = 16_000_000;
// A changed character costs less than a dropped one, so a stale value is mended and not left to a wildcard beside it.
const [CHANGE_LETTER, CHANGE_MARK, ADD, DROP_LETTER, DROP_MARK] = [2, 4, 2, 3, 7];
/** For a wildcard that would newly start or end within a word. */
const SPLIT_WORD = 50;

const isLetter = (char: string | undefined): boolean => char !== undefined && /[\p{L}\p{N}_]/u.test(char);

/** The marks around a value are its frame, and are not spent to spell it. */
function costOfChange(old: string, char: string): number {
  if (old === char) return 0;
  if (isLetter(old)) return CHANGE_LETTER;
  return isLetter(char) ? DROP_MARK + ADD : CHANGE_MARK;
}

/** The characters of a text, with undefined for each wildcard. */
const cellsOf = (text: string, wildcard: string): (string | undefined)[] =>
  text.split(wildcard).flatMap((piece, at) => (at === 0 ? [...piece] : [undefined, ...piece]));

interface Move {
  cost: number;
  /** Where it leads: cells of the old text, and characters of the output. */
  to: [number, number];
  writes: string;
}

/** The nearest text to `expected` that matches `actual`. Throws `Unspellable` if the two are too long to compare. */
export function keepWildcards(expected: string, actual: string, wildcard: string): string {
  const old = cellsOf(expected, wildcard);
  const output = [...actual];
  const width = output.length + 1;
  if ((old.length + 1) * width > MOST_CELLS)
    throw new Unspellable(`the output is too long to tell what each "${wildcard}" stands for`);
  const isInWord = [
    ...output.map(
      (char, at) =>
        (isLetter(char) && isLetter(output[at - 1])) ||
        /^\d\.\d$/.test(`${output[at - 1]}${char}${output[at + 1]}`),
    ),
    false,
  ];
  const costs = new Uint32Array((old.length + 1) * width);
  const costAt = (i: number, j: number): number => costs[i * width + j] ?? 0;
  const edge = (neighbour: string | undefined, j: number): number =>
    isInWord[j] && !isLetter(neighbour) ? SPLIT_WORD : 0;
  // A mark of its own right before a wildcard would be read as its start.
  const start = (i: number, j: number): number =>
    edge(old[i - 1], j) + (output[j - 1] === wildcard[0] ? SPLIT_WORD : 0);
  /** For the wildcard in the row at hand: where it best ends if it starts at each character. */
  const ends = new Map<number, Uint32Array>();

  function bestMove(i: number, j: number): Move | undefined {
    const [cell, char] = [old[i], output[j]];
    let best: Move | undefined;
    const offer = (cost: number, row: number, column: number, writes: string): void => {
      const total = cost + costAt(row, column);
      if (!best || total < best.cost) best = { cost: total, to: [row, column], writes };
    };
    const end = ends.get(i)?.[j];
    if (end !== undefined) offer(start(i, j) + edge(old[i + 1], end), i + 1, end, wildcard);
    if (cell !== undefined && char !== undefined) offer(costOfChange(cell, char), i + 1, j + 1, char);
    if (char !== undefined) offer(ADD, i, j + 1, char);
    if (cell !== undefined) offer(isLetter(cell) ? DROP_LETTER : DROP_MARK, i + 1, j, "");
    return best;
  }

  function bestEnds(i: number): Uint32Array {
    const best = new Uint32Array(width).fill(output.length);
    const costOf = (j: number): number => costAt(i + 1, j) + edge(old[i + 1], j);
    for (let j = output.length - 1; j >= 0; j--)
      best[j] = costOf(j) < costOf(best[j + 1] ?? j) ? j : (best[j + 1] ?? j);
    return best;
  }

  for (let i = old.length; i >= 0; i--) {
    if (i < old.length && old[i] === undefined) ends.set(i, bestEnds(i));
    for (let j = output.length; j >= 0; j--) costs[i * width + j] = bestMove(i, j)?.cost ?? 0;
  }
  let text = "";
  for (let move = bestMove(0, 0); move; move = bestMove(...move.to)) text += move.writes;
  return text;
}
