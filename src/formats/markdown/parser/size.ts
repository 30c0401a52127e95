import type { TableRow } from "mdast";
import { LIMITS } from "../../../base/limits.js";

export function occursMoreThan(text: string, marks: string, limit: number): boolean {
  let count = 0;
  for (const mark of text.length > limit ? marks : "") {
    for (let at = text.indexOf(mark); at >= 0 && count <= limit; at = text.indexOf(mark, at + 1)) count++;
  }
  return count > limit;
}

const MARKS = "|*_`[<>";

export const TOO_LARGE = `this text has more than ${LIMITS.pageMarks} lines and marks (${[...MARKS].join(" ")}) in all`;

/** Whether its tree might not fit in memory. */
export const isTooLarge = (text: string): boolean => occursMoreThan(text, `\n${MARKS}`, LIMITS.pageMarks);

export const TOO_MANY_CELLS = `this table has more than ${LIMITS.tableCells} cells, counting those that its short rows leave empty`;

/** A few bytes for each row can ask for thousands of cells. */
export const hasTooManyCells = (rows: readonly TableRow[]): boolean =>
  rows.length * (rows[0]?.children.length ?? 0) > LIMITS.tableCells;
