import type { Docstring } from "../../model/api.js";
import type { SettingsSyntax } from "../../model/settings-syntax.js";

type Filter = (docstring: Docstring) => boolean;

const isNamed = ({ name }: Docstring, written: string): boolean => `.${name}`.endsWith(`.${written}`);

function namesIn(list: string, syntax: SettingsSyntax): string[] | undefined {
  const inner = /^[[(]([\s\S]*)[\])]$/.exec(list)?.[1];
  const names = syntax.split(inner ?? list, [",", "\n"]).map(({ text }) => syntax.readName(text));
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** `t !== f`, `t in [f, g]` and their negations. */
function readCondition(condition: string, variable: string, syntax: SettingsSyntax): Filter | undefined {
  const negated = /^!\(([\s\S]*)\)$/.exec(condition)?.[1];
  if (negated !== undefined) {
    const inner = readCondition(negated.trim(), variable, syntax);
    return inner && ((docstring) => !inner(docstring));
  }
  const [, left, operator = "", right = ""] =
    /^(\w+)\s*(===?|!==?|≠|∈|∉|(?<=\s)in\b)([\s\S]+)$/.exec(condition) ?? [];
  const isList = /^[[(]/.test(right.trim());
  const names =
    left === variable && isList === /∈|∉|in/.test(operator) ? namesIn(right.trim(), syntax) : undefined;
  const wanted = !/[!≠∉]/.test(operator);
  return names && ((docstring) => names.some((name) => isNamed(docstring, name)) === wanted);
}

/** A pattern for the qualified name, or a function that only compares its argument with names. */
export function readDocstringFilter(expression: string, syntax: SettingsSyntax): Filter | undefined {
  if (expression.startsWith('r"')) {
    try {
      const pattern = syntax.readFilters(expression)?.[0]?.pattern;
      return pattern && (({ name }) => name.search(pattern) >= 0);
    } catch {
      return undefined;
    }
  }
  const [, variable, body] = /^\(?(\w+)\)?\s*->([\s\S]+)$/.exec(expression) ?? [];
  if (variable === undefined || body === undefined) return undefined;
  const conditions = body.split("&&").map((condition) => readCondition(condition.trim(), variable, syntax));
  if (conditions.includes(undefined)) return undefined;
  return (docstring) => conditions.every((holds) => holds?.(docstring));
}
