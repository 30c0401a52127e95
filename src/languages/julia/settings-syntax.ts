// Documenter's options are Julia expressions. These functions read the literal ones without running Julia.

import { once } from "../../base/collections.js";
import type { Assignment, Expression, SettingsSyntax } from "../../model/settings-syntax.js";
import type { Filter } from "../../text/patterns.js";
import { compileFilters } from "../../text/patterns.js";
import { NAME, normalName, withExtensionNames } from "./syntax/names.js";
import { isUnfinished, type Node, parse, parseExpression, spanOf } from "./syntax/tree.js";
import { Evaluator } from "./values/evaluate.js";
import { filtersOf } from "./values/patterns.js";
import type { Value } from "./values/value.js";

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

/** Each statement with the comments above it, as Documenter splits an `@repl` block. */
export function inputsOf(code: string): string[] {
  const ends = new Set(
    splitExpressions(code, ["\n"]).map(({ end }) => code.indexOf("\n", end) + 1 || code.length),
  );
  return [...ends].map((end, at, all) =>
    code
      .slice(all[at - 1], end)
      .replace(/^\n+/, "")
      .trimEnd(),
  );
}

function readAssignment({ text, start, end }: Expression): Assignment | undefined {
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

/** What stands before set-up code that computes the real code, by where Documenter evaluates it. */
export const COMPUTED_CODE = { fence: "@computed ", meta: "@computed_in_main " };

function readCode(expression: string, holder?: keyof typeof COMPUTED_CODE): string {
  const isStatement = !holder || /^(using|import)\s/.test(expression);
  return codeOf(evaluate(expression)) ?? (isStatement ? expression : COMPUTED_CODE[holder] + expression);
}

function readFilters(expression: string): Filter[] | undefined {
  const filters = filtersOf(evaluate(expression));
  return filters && compileFilters(filters);
}

// Other languages' names, which may hold a dollar sign, are written in these blocks too.
const wholeName = once(() => new RegExp(`^${NAME}$`, "u"));
const isDottedName = (text: string): boolean =>
  text.split(".").every((part) => wholeName().test(part.replaceAll("$", "_")));

function literalText(expression: string): string | undefined {
  const parts = /^joinpath\((.*)\)$/s.exec(expression)?.[1];
  if (parts !== undefined) {
    const texts = splitExpressions(parts, [","]).map(({ text }) => literalText(text));
    return texts.includes(undefined) ? undefined : texts.join("/");
  }
  const [, raw, quotes, body] = /^(raw)?("""|"|')([\s\S]*)\2$/.exec(expression) ?? [];
  if (body === undefined || raw) return body;
  const unescaped = body.replace(/\\[\s\S]/g, "");
  if (unescaped.includes("$") || unescaped.includes(quotes ?? '"')) return undefined;
  return body.replace(/\\([\s\S])/g, (_all, letter: string) => (letter === "n" ? "\n" : letter));
}

function literalName(expression: string): string | undefined {
  const bare = withExtensionNames(expression).replace(/^:/, "");
  return isDottedName(bare) ? normalName(bare) : literalText(expression);
}

export const settingsSyntax: SettingsSyntax = {
  language: "julia",
  split: splitExpressions,
  readAssignment,
  readCode,
  readFilters,
  readText: literalText,
  readName: literalName,
};
