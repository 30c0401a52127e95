import { posix } from "node:path";
import { LIMITS } from "../../../base/limits.js";
import type { Range } from "../../../text/text.js";
import type { Literal } from "../syntax/tokens.js";
import { isGroup, type Node, type Nodes, splitAt } from "../syntax/tree.js";

export type Content =
  | { kind: "string" | "symbol" | "name"; text: string }
  /** `nothing` is null. */
  | { kind: "scalar"; value: boolean | number | null }
  /** `r"…"`, `s"…"` and their kin. */
  | { kind: "prefixed"; literal: Literal }
  /** `:(…)` or `quote … end`. */
  | { kind: "code"; text: string }
  /** A vector or a tuple. Some items may be computed. */
  | { kind: "list"; items: Value[] }
  | { kind: "pair"; items: [Value, Value] }
  | { kind: "lambda"; parameter: Nodes; body: Nodes }
  /** A call of a function that we do not run. `name` is without its module. */
  | { kind: "call"; name: string; items: Value[]; keywords: Map<string, Value> }
  /** Only running the code could tell. `branches` are the values of a condition's branches. */
  | { kind: "computed"; branches?: Value[] };

/** What an expression stands for, as far as its text shows, and where it is written. */
export type Value = Range & { file: string } & Content;
export type Call = Extract<Value, { kind: "call" }>;

export const COMPUTED: Content = { kind: "computed" };

export const scalar = (value: boolean): Content => ({ kind: "scalar", value });

/** The parts as one string, if all are known and that is not too long. */
export function joinedText(parts: readonly (string | undefined)[]): Content {
  const length = parts.reduce((sum, part) => sum + (part?.length ?? Number.POSITIVE_INFINITY), 0);
  return length > LIMITS.fileBytes ? COMPUTED : { kind: "string", text: parts.join("") };
}

export const textOf = (value: Value | undefined): string | undefined =>
  value?.kind === "string" ? value.text : undefined;

export const truthOf = (value: Value | undefined): boolean | undefined =>
  value?.kind === "scalar" && typeof value.value === "boolean" ? value.value : undefined;

/** The items of a vector; any other value is the only item. */
export const itemsOf = (value: Value | undefined): Value[] =>
  value?.kind === "list" ? value.items : value ? [value] : [];

// Julia's paths are absolute. This stands for the repository's folder, so that a path which leaves it shows.
const TOP = "/(repository)";

export const absolutePath = (path: string): string => posix.join(TOP, path);

/** A path that the code in `file` wrote, relative to the repository; undefined if it is outside. */
export function repositoryPath(path: string, file: string): string | undefined {
  const absolute = posix.resolve(absolutePath(posix.dirname(file)), path);
  return `${absolute}/`.startsWith(`${TOP}/`) ? absolute.slice(TOP.length + 1) : undefined;
}

const MOST_ITEMS = 100_000;
const measured = new WeakMap<readonly Value[], { count: number; depth: number }>();

function measure(content: Content): { count: number; depth: number } {
  if (!("items" in content)) return { count: 1, depth: 0 };
  let size = measured.get(content.items);
  size ??= content.items
    .map(measure)
    .reduce((all, item) => ({ count: all.count + item.count, depth: Math.max(all.depth, item.depth + 1) }), {
      count: 1,
      depth: 1,
    });
  measured.set(content.items, size);
  return size;
}

/** Variables can double a vector, or wrap it once more, at each line. */
export function isTooLarge(content: Content): boolean {
  const { count, depth } = measure(content);
  return count > MOST_ITEMS || depth > LIMITS.nestingDepth;
}

/** `parameter` is a name, or names in brackets for the parts of a pair or tuple. */
export function bindParameter(parameter: Node, item: Value): [name: string, value: Value][] {
  const names = isGroup(parameter, "(")
    ? splitAt(parameter.children, ",").map(([name]) => name)
    : [parameter];
  const parts = names.length === 1 ? [item] : item.kind === "pair" || item.kind === "list" ? item.items : [];
  return names.map((name, at) => [name?.text ?? "", parts[at] ?? { ...item, ...COMPUTED }]);
}
