import { UsageError } from "../text/diagnostics/usage-error.js";

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** Reads `2/4`. `option` names where it was written. */
export function parseShard(text: string, option: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(
    `${option} must be I/N with I from 1 to N, but is "${text}"`,
    "Write, for example, 2/4 for the second of four shares.",
  );
}

/** Deals items out in turn, so that shares differ by one at most, and every machine deals alike. */
export const shareOf = <Item>(items: readonly Item[], shard: Shard | undefined): Item[] =>
  items.filter((_item, at) => !shard || at % shard.count === shard.index - 1);
