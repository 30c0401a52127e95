import { LIMITS } from "../../../base/limits.js";
import { stringValue, textLiterals } from "../../../languages/python/literals.js";
import { type Token, topLevel } from "../../../languages/python/tokens.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { attribute, call, combine, flagNamed, isText, method, type Value } from "./values.js";

type Tokens = readonly Token[];

export interface Scope {
  source: MappedText;
  names: ReadonlyMap<string, Value>;
  /** Absolute: the folder in which Sphinx runs conf.py. */
  folder: string;
}

const CONSTANTS = new Map<string, Value>([
  ["True", true],
  ["False", false],
  ["None", null],
  ["pardir", ".."],
  ["curdir", "."],
]);

export function splitAt(tokens: Tokens, mark: string): Tokens[] {
  const cuts = [-1, ...topLevel(tokens, mark), tokens.length];
  return cuts.slice(1).map((end, at) => tokens.slice((cuts[at] ?? 0) + 1, end));
}

const itemsOf = (tokens: Tokens): Tokens[] => splitAt(tokens, ",").filter((item) => item.length > 0);

/** The index of the bracket that the last token closes, or -1. */
export function openerOfLast(tokens: Tokens): number {
  let depth = 0;
  for (let at = tokens.length - 1; at >= 0; at--) {
    const { kind, text = "" } = tokens[at] ?? {};
    if (kind === "other" && ")]}".includes(text)) depth++;
    else if (depth === 0) return -1;
    else if (kind === "other" && "([{".includes(text) && --depth === 0) return at;
  }
  return -1;
}

const isDottedName = (tokens: Tokens): boolean =>
  tokens.length % 2 === 1 &&
  tokens.every(({ kind, text }, at) => (at % 2 === 0 ? kind === "name" : text === "."));

/** Evaluates literals, earlier names, and arithmetic on texts, paths and flags. All else is unknown. */
export function evaluate(tokens: Tokens, scope: Scope, depth = 0): Value {
  if (tokens.length === 0 || depth > LIMITS.nestingDepth) return undefined;
  const inner = (part: Tokens): Value => evaluate(part, scope, depth + 1);
  if (topLevel(tokens, ",").length > 0) return itemsOf(tokens).map(inner);
  for (const operator of ["|", "+", "/"]) {
    const parts = splitAt(tokens, operator);
    if (parts.length > 1) return parts.map(inner).reduce((left, right) => combine(left, operator, right));
  }
  const literals = textLiterals(tokens);
  if (literals) return stringValue(scope.source, literals).text;
  const open = openerOfLast(tokens);
  if (open >= 0) return bracketed(tokens, open, scope, inner);
  const last = tokens.at(-1)?.text ?? "";
  if (tokens.length === 1 && /^\d+$/.test(last)) return Number(last);
  if (tokens.length === 1 && scope.names.has(last)) return scope.names.get(last);
  if (isOfModule(tokens, scope)) return CONSTANTS.has(last) ? CONSTANTS.get(last) : flagNamed(last);
  return tokens.at(-2)?.text === "." ? attribute(inner(tokens.slice(0, -2)), last, scope.folder) : undefined;
}

/** A name that conf.py does not assign is a built-in or an import. */
const isOfModule = (tokens: Tokens, { names }: Scope): boolean =>
  isDottedName(tokens) && !names.has(tokens[0]?.text ?? "");

function bracketed(tokens: Tokens, open: number, scope: Scope, inner: (part: Tokens) => Value): Value {
  const [before, within, bracket] = [tokens.slice(0, open), tokens.slice(open + 1, -1), tokens[open]?.text];
  if (open === 0 && bracket === "(") return within.length === 0 ? [] : inner(within);
  if (open === 0 && bracket === "[") return itemsOf(within).map(inner);
  if (open === 0) {
    const pairs = itemsOf(within).map((item) => splitAt(item, ":").map(inner));
    return new Map(pairs.flatMap(([key, value]) => (isText(key) ? [[key, value] as const] : [])));
  }
  const args = itemsOf(within).map(inner);
  if (bracket === "[") {
    const list = inner(before);
    return Array.isArray(list) && typeof args[0] === "number" ? list[args[0]] : undefined;
  }
  const name = before.at(-1)?.text ?? "";
  if (isOfModule(before, scope)) return call(name, args, scope.folder);
  return before.at(-2)?.text === "."
    ? method(inner(before.slice(0, -2)), name, args, scope.folder)
    : undefined;
}
