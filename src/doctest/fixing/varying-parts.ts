// Compares the outputs of several runs of one example.
import type { Doctest } from "../discover.js";

const tokensOf = (text: string): string[] =>
  text.trim().match(/-?\d+\.\d+(?:e[-+]?\d+)?|-\d+\b|[\p{L}\p{N}_]+|\S/gu) ?? [];

function kindOf(token: string): "number" | "word" | "mark" {
  if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(token)) return "number";
  return /^[\p{L}\p{N}_]/u.test(token) ? "word" : "mark";
}

/** An id of hexadecimal digits is now and then all decimal. */
const isAlike = (a: string, b: string): boolean =>
  kindOf(a) === kindOf(b) || (a.length === b.length && /^[\da-f]+$/i.test(a + b));

function sharedLength(lists: readonly string[][]): number {
  const [first = []] = lists;
  const at = first.findIndex((token, index) => lists.some((list) => list[index] !== token));
  return at < 0 ? first.length : at;
}

/** Whether the text differs from the outputs only where those differ from each other, and has their form there. */
export function differsOnlyWhereTheyVary(expected: string, outputs: readonly string[]): boolean {
  const said = tokensOf(expected);
  const runs = outputs.map(tokensOf);
  const [first = []] = runs;
  if (runs.every((run) => run.length === first.length)) {
    const fits = (token: string, at: number): boolean =>
      token === first[at] ||
      (runs.some((run) => run[at] !== first[at]) && runs.some((run) => isAlike(token, run[at] ?? "")));
    return said.length === first.length && said.every(fits);
  }
  const ends = runs.map((run) => run.toReversed());
  const [head, tail] = [sharedLength(runs), sharedLength(ends)];
  return (
    head + tail > 0 &&
    sharedLength([said, ...runs]) === head &&
    sharedLength([said.toReversed(), ...ends]) === tail
  );
}

/** The outputs open and close alike and the text does neither, as when a list became an iterator. */
export function isOfAnotherForm(expected: string, outputs: readonly string[]): boolean {
  const said = tokensOf(expected);
  const runs = outputs.map(tokensOf);
  const differsAt = (at: number): boolean =>
    runs.every((run) => run.at(at) === runs[0]?.at(at) && run.at(at) !== said.at(at));
  return runs.length > 1 && differsAt(0) && differsAt(-1);
}

/** The usual parts of an output that vary, the narrowest first. */
const PATTERNS = ["0x[0-9a-fA-F]+", "\\d+\\.\\d+", "\\d+(\\.\\d+)?", "[0-9a-fA-F-]{4,}", "tmp\\w+"];

/** What to do about this example alone: a filter for the whole project would hide real changes elsewhere. */
export function adviceFor({ block, support }: Doctest, outputs: readonly string[]): string {
  const [first = "", second] = outputs;
  const sorted = (text: string): string => tokensOf(text).sort().join();
  if (second !== undefined && sorted(first) === sorted(second))
    return "Only the order differs, so sort it in the example.";
  const without = (pattern: string, text: string): string => text.replace(new RegExp(pattern, "g"), "");
  const pattern = PATTERNS.find(
    (each) => second !== undefined && without(each, first) === without(each, second),
  );
  // The project's own tool would not know our filter.
  if (pattern && block.fence && block.runBy === undefined)
    return `To ignore that part, add filter="${pattern}" to the fence.`;
  return support.wildcardAdvice
    ? `To ignore that part, ${support.wildcardAdvice}.`
    : "Change the example so that it shows only what stays the same.";
}
