import { createContext, Script } from "node:vm";
import type { Filter } from "../text/patterns.js";

export class FilterTimeout extends Error {
  constructor(
    readonly filter: Filter,
    seconds: number,
  ) {
    super(`the filter ${filter.pattern} did not finish in ${seconds} s`);
  }
}

// Only a script in a context can be stopped in the middle of a match.
const replaceScript = new Script("text.search(pattern) < 0 ? undefined : text.replace(pattern, replacement)");
let sandbox: Record<string, unknown> | undefined;

/** The text with the filter applied, or undefined if it does not match. */
function replace(text: string, filter: Filter, seconds: number): string | undefined {
  sandbox = Object.assign(sandbox ?? createContext(), filter, { text });
  try {
    return replaceScript.runInContext(sandbox, { timeout: Math.min(Math.ceil(seconds * 1000), 2 ** 31) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new FilterTimeout(filter, seconds);
  }
}

export interface FilterSet {
  filters: readonly Filter[];
  mode: "each" | "both";
  seconds: number;
}

export interface Filtered {
  expected: string;
  actual: string;
  /** For each filter, which side it matched. */
  trace: string[];
}

/** Throws `FilterTimeout`. */
export function applyFilters(
  { filters, mode, seconds }: FilterSet,
  expected: string,
  actual: string,
): Filtered {
  const result: Filtered = { expected, actual, trace: [] };
  for (const filter of filters) {
    const left = replace(result.expected, filter, seconds);
    const right = replace(result.actual, filter, seconds);
    const oneSided = (left === undefined) !== (right === undefined);
    const side = oneSided
      ? `only the ${left === undefined ? "actual" : "expected"} output`
      : left === undefined
        ? "neither side"
        : "both sides";
    const held = oneSided && mode === "both";
    result.trace.push(
      `filter /${filter.pattern.source}/ matched ${side}${held ? ", so it was not applied" : ""}`,
    );
    if (held) continue;
    result.expected = left ?? result.expected;
    result.actual = right ?? result.actual;
  }
  return result;
}
