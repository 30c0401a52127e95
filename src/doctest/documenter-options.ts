// Documenter's options are Julia expressions. These functions read the literal ones without running Julia.
import { isUnfinished, type Node, parse, parseExpression, spanOf } from "../languages/julia/syntax/tree.js";
import { Evaluator } from "../languages/julia/values/evaluate.js";
import { filtersOf } from "../languages/julia/values/patterns.js";
import type { Value } from "../languages/julia/values/value.js";
import type { Range } from "../source/text.js";
import { compileFilters } from "./filters.js";
import type { Filter } from "./model.js";

export interface Expression extends Range {
  text: string;
}

export interface Assignment {
  key: Expression;
  value: Expression;
}

/** Splits at separators that are outside strings, comments, brackets and blocks. Parts are trimmed. */
export function splitExpressions(source: string, separators: readonly string[], base = 0): Expression[] {
  let current: Node[] = [];
  const parts = [current];
  for (const node of parse(source).nodes) {
    if (node.kind === "newline" && isUnfinished(current)) continue;
    if (separators.includes(node.text)) {
      current = [];
      parts.push(current);
    } else if (node.kind !== "newline") current.push(node);
  }
  return parts
    .filter((part) => part.length > 0)
    .map(spanOf)
    .map(({ start, end }) => ({ text: source.slice(start, end), start: base + start, end: base + end }));
}

/** `key = value`, or undefined if the expression is not that. */
export function readAssignment({ text, start, end }: Expression): Assignment | undefined {
  const [head, key] = /^([\p{L}_][\p{L}\p{N}_]*)\s*=(?![=>])\s*/u.exec(text) ?? [];
  if (head === undefined || key === undefined) return undefined;
  return {
    key: { text: key, start, end: start + key.length },
    value: { text: text.slice(head.length), start: start + head.length, end },
  };
}

const evaluate = (text: string): Value => new Evaluator({ path: "", text }).evaluate(parseExpression(text));

/** The code inside `:(…)`, `quote … end`, a string or a vector of those; undefined for any other value. */
export function codeOf(value: Value): string | undefined {
  if (value.kind === "code" || value.kind === "string") return value.text;
  if (value.kind === "scalar") return "";
  const parts = value.kind === "list" ? value.items.map(codeOf) : [undefined];
  return parts.includes(undefined) ? undefined : parts.join("\n");
}

/** An expression that is not quoted is itself the code. */
export const readCode = (expression: string): string => codeOf(evaluate(expression)) ?? expression;

/** Undefined if only Julia could evaluate or apply the filters. Throws a `SyntaxError` for a bad pattern. */
export function readFilters(expression: string): Filter[] | undefined {
  const filters = filtersOf(evaluate(expression));
  return filters && compileFilters(filters);
}
