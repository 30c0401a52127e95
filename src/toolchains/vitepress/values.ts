// The values of a configuration script.
import type * as t from "@babel/types";
import { LIMITS } from "../../base/limits.js";
import { field, isMapping } from "../../base/untyped.js";
import type { Module } from "./modules.js";

/** Stands for a value that only running the script could give. */
export const UNKNOWN = Symbol("unknown");

export interface Scope {
  module: Module;
  names: Map<string, () => unknown>;
  outer?: Scope;
}

/** A function of the script. */
export class Closure {
  constructor(
    readonly node: t.Function,
    readonly scope: Scope,
  ) {}
}

export const isFunction = (value: unknown): value is Closure => value instanceof Closure;

export const nameOf = (node: t.Node): string | undefined =>
  node.type === "Identifier" ? node.name : node.type === "StringLiteral" ? node.value : undefined;

export const isText = (value: unknown): value is string | number =>
  typeof value === "string" || typeof value === "number";

export function member(owner: unknown, key: unknown): unknown {
  if (typeof owner !== "object" || owner === null || owner instanceof Closure || !isText(key)) return UNKNOWN;
  return Object.hasOwn(owner, key) ? (owner as Record<string, unknown>)[key] : undefined;
}

/** Vite's `mergeConfig`: objects are merged key by key, and lists are joined. */
function merged(base: unknown, over: unknown, depth = 0): unknown {
  if (Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  if (!isMapping(base) || !isMapping(over) || isFunction(over) || depth > LIMITS.nestingDepth / 20)
    return over ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(over)]);
  return Object.fromEntries(
    Array.from(keys, (key) => [key, merged(field(base, key), field(over, key), depth + 1)]),
  );
}

/** What a function of some package returns. `defineConfig(…)`, `withMermaid(…)` and their kind hand the settings on. */
export function resultOfPackage(name: string, [first, second]: readonly unknown[]): unknown {
  if (name === "mergeConfig") return merged(first, second === UNKNOWN ? undefined : second);
  return /^(define|with)[A-Z]/.test(name) || field(first, "themeConfig") !== undefined ? first : UNKNOWN;
}

/** `a ?? b`, `a || b` or `a && b`. Where `a` is unknown, as an environment variable is, `b` is its default. */
export function logical(operator: t.LogicalExpression["operator"], left: unknown, right: unknown): unknown {
  if (operator === "&&") return left === UNKNOWN ? UNKNOWN : left && right;
  if (left === UNKNOWN) return typeof right === "string" ? right : UNKNOWN;
  return operator === "??" ? (left ?? right) : left || right;
}
