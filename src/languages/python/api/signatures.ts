import type { Definition } from "../outline.js";
import { type Token, topLevel } from "../tokens.js";

const LONGEST_LINE = 80;

/** Tokens as they were written, on one line and without comments. */
export function spell(tokens: readonly Token[]): string {
  return tokens
    .map((token, at) => {
      const previous = tokens[at - 1];
      const tight = !previous || previous.end === token.start || /^[([{]$/.test(previous.text);
      return tight || /^[)\]}]$/.test(token.text) ? token.text : ` ${token.text}`;
    })
    .join("");
}

/** The runs between the separators that are outside all brackets. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const cuts = [-1, ...topLevel(tokens, separator)];
  return cuts.map((cut, at) => tokens.slice(cut + 1, cuts[at + 1])).filter((run) => run.length > 0);
}

/** `a.b.c` at the start of the tokens, as its names. */
export function dottedName(tokens: readonly Token[]): string[] {
  const names: string[] = [];
  for (let at = 0; tokens[at]?.kind === "name"; at += 2) {
    names.push(tokens[at]?.text ?? "");
    if (tokens[at + 1]?.text !== ".") break;
  }
  return names;
}

export const isDecorated = ({ decorators }: Definition, ...names: string[]): boolean =>
  decorators.some((tokens) => names.includes(dottedName(tokens.slice(1)).at(-1) ?? ""));

export interface Header {
  /** `[T]`, or empty. */
  typeParameters: string;
  /** A function's parameters, or a class's bases and keywords. */
  inParentheses: Token[][];
  returns: string;
}

export function headerOf({ header }: Definition): Header {
  const rest = header.slice(header[0]?.text === "async" ? 3 : 2);
  const open = rest[0]?.text === "[" ? (topLevel(rest, "]")[0] ?? rest.length) + 1 : 0;
  const close = topLevel(rest, ")")[0] ?? open;
  return {
    typeParameters: spell(rest.slice(0, open)),
    inParentheses: splitAt(rest.slice(open + 1, close), ","),
    returns: spell(rest.slice(close + 2)),
  };
}

/** What a caller passes: a method's `self` or `cls` is left out. */
export function parametersOf(definition: Definition, isMethod: boolean): string[] {
  const all = headerOf(definition).inParentheses.map(spell);
  const bound = isMethod && !isDecorated(definition, "staticmethod") && !all[0]?.startsWith("*");
  return bound ? all.slice(all[1] === "/" ? 2 : 1) : all;
}

export function callSignature(start: string, parameters: readonly string[], returns = ""): string {
  const end = returns ? `) -> ${returns}` : ")";
  const oneLine = `${start}(${parameters.join(", ")}${end}`;
  if (oneLine.length <= LONGEST_LINE || parameters.length === 0) return oneLine;
  return `${start}(\n${parameters.map((parameter) => `    ${parameter},\n`).join("")}${end}`;
}

export function functionSignature(name: string, definition: Definition, isMethod: boolean): string {
  const { typeParameters, returns } = headerOf(definition);
  const keyword = definition.header[0]?.text === "async" ? "async def" : "def";
  return callSignature(`${keyword} ${name}${typeParameters}`, parametersOf(definition, isMethod), returns);
}

/** A value is shown only if it is short. */
export function variableSignature(name: string, annotation: string, value: string): string {
  const declared = annotation ? `${name}: ${annotation}` : name;
  const whole = `${declared} = ${value}`;
  return value && whole.length <= LONGEST_LINE && !value.includes("\n") ? whole : declared;
}
