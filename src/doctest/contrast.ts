// The part of a headline that sets an output against what the docs say.
import { plural } from "../text/text.js";

/** Code and values up to this length stand in a headline. */
const SHORT = 60;
/** Characters before the first difference that an excerpt keeps. */
const LEAD = 15;

export const isShort = (text: string): boolean => text.length <= SHORT && !/\p{Cc}/u.test(text);

function excerpt(line: string, from = 0): string {
  const chars = [...line.replace(/\p{Cc}/gu, "\uFFFD")];
  const start = chars.length <= SHORT ? 0 : Math.max(0, from - LEAD);
  const end = start + SHORT;
  return `${start > 0 ? "…" : ""}${chars.slice(start, end).join("")}${end < chars.length ? "…" : ""}`;
}

function firstDifference<Item>(a: readonly Item[], b: readonly Item[]): number {
  const at = a.findIndex((item, index) => item !== b[index]);
  return at < 0 ? a.length : at;
}

function pair(given: string, said: string): string {
  const from = firstDifference([...said], [...given]);
  return `${excerpt(given, from)}, but the docs say ${excerpt(said, from)}`;
}

const linesIn = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");

/** Of long outputs it quotes the first place that differs. */
export function contrast(verb: string, expected: string, actual: string): string {
  const [said, given] = [linesIn(expected), linesIn(actual)];
  const at = firstDifference(said, given);
  const [before, after] = [said[at], given[at]];
  const all = given.length === 1 ? excerpt(given[0] ?? "") : plural(given.length, "line");
  if (before === undefined && after === undefined) return `${verb} what the docs say, but with other spacing`;
  if (before === undefined)
    return at === 0
      ? `${verb} ${all}, but the docs show no output`
      : `${verb} ${all}, but the docs end before the line ${excerpt(after ?? "")}`;
  if (after === undefined)
    return at === 0
      ? `gave no output, but the docs say ${excerpt(before)}${said.length > 1 ? " and more" : ""}`
      : `${verb} ${all}, but the docs go on with the line ${excerpt(before)}`;
  if (said.length > 1 && given.length > 1) return `${verb} the line ${pair(after, before)}`;
  // A value that only one side spreads over several lines is compared as one.
  return `${verb} ${pair(given.join(" "), said.join(" "))}`;
}
