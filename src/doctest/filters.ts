import { createContext, Script } from "node:vm";
import type { Config } from "../config/schema.js";
import type { Filter } from "./model.js";

export class FilterTimeout extends Error {
  constructor(
    readonly filter: Filter,
    seconds: number,
  ) {
    super(`the filter ${filter.pattern} did not finish in ${seconds} s`);
  }
}

// Spellings of PCRE and Python that JavaScript lacks, or would read as something else.
const FOREIGN: Record<string, string> = {
  "\\A": "(?<![^])",
  "\\Z": "(?![^])",
  "\\z": "(?![^])",
  "\\h": "[ \\t]",
  "\\R": "(?:\\r\\n?|\\n)",
  "(?P<": "(?<",
};

/** Throws a `SyntaxError` for a bad pattern. A leading `(?ims)` sets flags. */
export function compileFilter(source: string, replacement = ""): Filter {
  const [prefix = "", inline = ""] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  const body = source
    .slice(prefix.length)
    .replace(/\[(?:\\[\s\S]|[^\]\\])*\]|\\[\s\S]|\(\?P</g, (token) => FOREIGN[token] ?? token);
  const all = [...new Set(`g${inline}`)].join("");
  // Unicode mode gives \p{…} and whole code points, but refuses harmless escapes such as `\-`.
  try {
    return { pattern: new RegExp(body, `${all}u`), replacement };
  } catch {
    return { pattern: new RegExp(body, all), replacement };
  }
}

export const compileFilters = (written: Config["doctest"]["filters"]): Filter[] =>
  written.map((filter) =>
    typeof filter === "string" ? compileFilter(filter) : compileFilter(filter.match, filter.replace),
  );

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
