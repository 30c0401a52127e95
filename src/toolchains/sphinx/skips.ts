import type { Directive } from "../../formats/rst/directives.js";

const CLAUSE = /^\s*(~=|===?|!=|<=?|>=?)\s*(\d+(?:\.\d+)*)(\.\*)?\s*$/;
const VERSION = '__import__("sys").version_info';

/** A clause of a version specifier, such as `>= 3.9`, as a Python expression. */
function versionTest(clause: string): string | undefined {
  const [, operator, number, wildcard] = CLAUSE.exec(clause) ?? [];
  if (operator === undefined || number === undefined) return undefined;
  const parts = number.split(".").map(Number);
  const compare = (sign: string, wanted: readonly number[]): string =>
    `${VERSION}[:${wanted.length}] ${sign} (${wanted.join(", ")},)`;
  const padded = wildcard ? parts : [...parts, 0, 0].slice(0, 3);
  if (operator !== "~=") return compare(operator.slice(0, 2), padded);
  return `${compare(">=", padded)} and ${compare("==", parts.slice(0, -1))}`;
}

/**
 * A Python expression that is true where Sphinx skips a directive. `outputs` are a testcode's output, and the later
 * ones that take its place unless they are skipped.
 */
export function skipCondition(
  directive: Directive | undefined,
  outputs: readonly (Directive | undefined)[] = [],
): string | undefined {
  const { skipif, pyversion } = directive?.options ?? {};
  // Sphinx accepts the option on other directives, but does not heed it.
  const tests = directive?.name === "doctest" && pyversion ? pyversion.split(",").map(versionTest) : [];
  const [own, ...later] = outputs.map((output) => output?.options.skipif);
  const conditions = [
    skipif,
    tests.length > 0 && tests.every(Boolean) && `not (${tests.join(" and ")})`,
    own,
    ...later.map((condition) => `not (${condition})`),
  ].filter(Boolean);
  return conditions.length > 1
    ? conditions.map((each) => `(${each})`).join(" or ")
    : conditions[0] || undefined;
}
