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
