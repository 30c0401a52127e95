// The smallest change of an author's text that makes it pass.
import { diffArrays } from "diff";
import { Unspellable } from "../../text/mapped-text.js";
import { keepWildcards } from "./wildcards.js";

/** How a language compares a text with an output. */
export interface Leeway {
  /** What stands for any text, if anything does. */
  wildcard?: string;
  /** Any white space equals any other. */
  anySpacing?: boolean;
  /** The language's own verdict on a text, filters and tolerances included. */
  passes(text: string): boolean;
}

const DIFF_EFFORT = 1000;
const MOST_TRIES = 300;
const DECIMAL = /^\d+\.(\d+)$/;

const tokensOf = (text: string): string[] =>
  text.match(/\d+\.\d+(?:e[-+]?\d+)?|[\p{L}\p{N}_]+|\s+|./gsu) ?? [];

interface Part {
  old: string[];
  new: string[];
}

function partsOf(expected: string, actual: string, anySpacing: boolean): Part[] {
  const [old, given] = [tokensOf(expected), tokensOf(actual)];
  const comparator = (a: string, b: string): boolean => a === b || (anySpacing && `${a}${b}`.trim() === "");
  const changes = diffArrays(old, given, { comparator, maxEditLength: DIFF_EFFORT });
  if (!changes) return [{ old, new: given }];
  const parts: Part[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of changes) {
    const before = added ? [] : old.slice(i, i + count);
    const after = removed ? [] : added ? given.slice(j, j + count) : before;
    [i, j] = [i + before.length, j + after.length];
    const last = parts.at(-1);
    if (before !== after && last && last.old !== last.new) {
      last.old.push(...before);
      last.new.push(...after);
    } else parts.push({ old: before, new: after });
  }
  return parts;
}

/** Other spellings of a changed part, the nearest to the author's first: as it was, at its precision, with its remark. */
function spellingsOf(part: Part): string[] {
  const [old, given] = [part.old.join(""), part.new.join("")];
  const digits = DECIMAL.exec(old)?.[1]?.length;
  const rounded =
    digits !== undefined && digits <= 100 && DECIMAL.test(given) ? [Number(given).toFixed(digits)] : [];
  const rest = part.old.slice(part.new.length).join("");
  return [old, ...rounded, ...(given && rest ? [given + rest] : [])];
}

/** `actual` with as much of `expected` kept as still passes. Throws `Unspellable` where a wildcard would be lost. */
export function leastChange(
  expected: string,
  actual: string,
  { wildcard, anySpacing = false, passes }: Leeway,
): string {
  const spaced = (text: string): string => (anySpacing ? text.trim().replace(/\s+/g, " ") : text);
  const hasWildcard = wildcard !== undefined && expected.includes(wildcard) && actual.trim() !== "";
  const target = hasWildcard ? keepWildcards(spaced(expected), spaced(actual), wildcard) : actual;
  const parts = partsOf(expected, target, anySpacing);
  const texts = parts.map((part) => part.new.join(""));
  if (!passes(texts.join(""))) {
    if (hasWildcard) throw new Unspellable(`the text cannot be made to match with its "${wildcard}" kept`);
    return actual;
  }
  const changed = [...parts.entries()].filter(([, part]) => part.old !== part.new);
  for (const [at, part] of changed.slice(0, MOST_TRIES))
    texts[at] =
      spellingsOf(part).find((spelling) => passes(texts.with(at, spelling).join(""))) ?? texts[at] ?? "";
  return texts.join("");
}
