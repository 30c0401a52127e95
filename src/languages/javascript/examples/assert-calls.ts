// `assert.equal(a, 7)` and `expect(a).toBe(7)`, read as the code `a` and its stated result.
import type { CallExpression, Node, Statement } from "@babel/types";
import { boundNames, dottedName, nameOf, type Path, sourceOf, unwrapped, walkCode } from "../syntax.js";

/** What a call asserts. Without `actual`, it is a form that is not known. */
export interface AssertCall {
  path: Path;
  call: Node;
  actual?: Node;
  /** What stands around the code of `actual` to give the value that is compared. */
  around: [before: string, after: string];
  /** The argument that states the value, or the value that the call's name does. */
  expected: Node | string;
  form: "equal" | "loose" | "throws";
  negated?: boolean;
  /** What a message shows after the code of `actual`, such as `.length` or ` > 7`. */
  suffix?: string;
}

type Claim = Omit<AssertCall, "path" | "call">;

const LIBRARY =
  /^(node:)?assert(\/strict)?$|^(jsr:)?@std\/(assert|expect)|deno\.land\/std.*\/assert|^(vitest|chai|expect|power-assert|uvu\/assert|bun:test|@jest\/globals)$/;
const HELPER = /^(assert([A-Z]\w*)?|expect|(deep)?(strict)?equal)$/i;
const RUNNER = /^(test|it|describe|suite|Deno\.test)(\.|$)/;
const EQUAL = /^(?:(?:deep)?(?:strict)?equals?|eql?|be|same)$/;
const CONSTANTS: Record<string, string> = {
  benull: "null",
  beundefined: "undefined",
  benan: "NaN",
  betrue: "true",
  befalse: "false",
  istrue: "true",
  isfalse: "false",
};

const isLiteral = (node: Node | undefined): boolean =>
  /Literal$|^(Array|Object)Expression$/.test(node?.type ?? "");

/** What follows the actual value to make a condition of it. `$1` is the argument. */
const CONDITIONS: [RegExp, string][] = [
  [/^(be|is)?(greaterthan|above)$/, " > $1"],
  [/^(be|is)?(greaterthanorequal|atleast)$/, " >= $1"],
  [/^(be|is)?(lessthan|below)$/, " < $1"],
  [/^(be|is)?(lessthanorequal|atmost)$/, " <= $1"],
  [/^(be|bean)?instanceof$/, " instanceof $1"],
];

function conditionOf(name: string, expected: Node | undefined, code: string): string | undefined {
  if (name === "bedefined") return " !== undefined";
  if (!expected) return undefined;
  const argument = sourceOf(code, expected);
  const isRegExp = expected.type === "RegExpLiteral";
  if (name === "match" && isRegExp) return `.search(${argument}) >= 0`;
  if (/^(contain|include|match)$/.test(name) && /^(String|Numeric)Literal$/.test(expected.type))
    return `.includes(${argument})`;
  const operand = /Literal$|^Identifier$/.test(expected.type) ? argument : `(${argument})`;
  return CONDITIONS.find(([pattern]) => pattern.test(name))?.[1].replace("$1", () => operand);
}

/** `name` is in lower case, without `assert` or `to`. */
function claimOf(name: string, actual: Node | undefined, expected: Node | undefined, code: string): Claim {
  const plain: Claim = { actual, around: ["(", ")"], expected: expected ?? "", form: "equal" };
  if (EQUAL.test(name) && expected) return plain;
  if (Object.hasOwn(CONSTANTS, name)) return { ...plain, expected: CONSTANTS[name] ?? "" };
  const isEquation =
    actual?.type === "BinaryExpression" && actual.operator === "===" && /Literal$/.test(actual.right.type);
  if (/^(|ok)$/.test(name) && isEquation) return { ...plain, actual: actual.left, expected: actual.right };
  if (/^(|ok|betruthy|false|befalsy)$/.test(name))
    return { ...plain, around: ["!!(", ")"], expected: String(!name.includes("fals")) };
  if (/^(have)?length(of)?$/.test(name) && expected)
    return { ...plain, around: ["(", ").length"], suffix: ".length" };
  if (/^throw(s|error)?$/.test(name)) return { ...plain, around: ["(", ")()"], form: "throws" };
  const condition = conditionOf(name, expected, code);
  if (condition === undefined) return { ...plain, actual: undefined };
  return { ...plain, around: ["((", `)${condition})`], expected: "true", suffix: condition };
}

/** `expect(a).not.to.equal(b)`, or `expect(a).to.be.true`. */
function expectClaim(node: Node, isHelper: (name: string) => boolean, code: string): Claim | undefined {
  const words: string[] = [];
  let at = node.type === "CallExpression" ? node.callee : node;
  for (; at.type === "MemberExpression"; at = at.object) words.unshift(nameOf(at.property) ?? "?");
  if (at.type !== "CallExpression" || nameOf(at.callee) !== "expect" || !isHelper("expect")) return undefined;
  if (words.length === 0) return undefined;
  const name = words
    .filter((word) => !/^(to|not|resolves)$/.test(word))
    .join("")
    .toLowerCase()
    .replace(/^to/, "");
  const claim = claimOf(
    name,
    at.arguments[0],
    node.type === "CallExpression" ? node.arguments[0] : undefined,
    code,
  );
  const [before, after] = claim.around;
  const around: Claim["around"] = words.includes("resolves")
    ? [`${before}await (`, `)${after}`]
    : claim.around;
  return { ...claim, around, negated: words.includes("not") };
}

function assertClaim(
  { callee, arguments: [first, second] }: CallExpression,
  isHelper: (name: string) => boolean,
  code: string,
) {
  const names = dottedName(callee) ?? [];
  if (names.join(".") === "console.assert") return claimOf("", first, undefined, code);
  if (names[0] === "expect" || !isHelper(names[0] ?? "")) return undefined;
  const words = names
    .join("")
    .toLowerCase()
    .replace(/^assert(strict(?=strict|deep|ok|throws))?/, "");
  const name = words.replace(/^not/, "");
  const swaps = EQUAL.test(name) && isLiteral(first) && second && !isLiteral(second);
  const claim = swaps ? claimOf(name, second, first, code) : claimOf(name, first, second, code);
  const isLoose = /^(not)?(deep)?equal$/.test(words);
  return { ...claim, form: isLoose ? "loose" : claim.form, negated: name !== words } satisfies Claim;
}

/** The module that a statement imports or requires. */
function libraryOf(node: Node): string | undefined {
  if (node.type === "ImportDeclaration") return node.source.value;
  let value =
    node.type === "VariableDeclaration" && node.declarations.length === 1
      ? node.declarations[0]?.init
      : undefined;
  while (value?.type === "MemberExpression") value = value.object;
  return value?.type === "CallExpression" && nameOf(value.callee) === "require"
    ? nameOf(value.arguments[0])
    : undefined;
}

const namesOf = (node: Node): string[] =>
  node.type === "ImportDeclaration"
    ? node.specifiers.map(({ local }) => local.name)
    : node.type === "FunctionDeclaration"
      ? boundNames(node.id ?? null)
      : boundNames(node);

/** An import that only brings `assert` or `expect` from a package, which need not be installed. */
export function importsHelpers(statement: Node): boolean {
  const library = libraryOf(statement) ?? "";
  const isBuiltIn = /^(node:)?assert/.test(library);
  return LIBRARY.test(library) && !isBuiltIn && namesOf(statement).every((name) => HELPER.test(name));
}

/** The statements that assert something, but for those in the cases of a test runner. */
export function assertCalls(statements: readonly Statement[], code: string): AssertCall[] {
  if (!/assert|expect|chai/.test(code)) return [];
  const origins = new Map(
    statements.flatMap((each) => namesOf(each).map((name) => [name, libraryOf(each) ?? ""])),
  );
  const calls: AssertCall[] = [];
  walkCode(statements, (node, path) => {
    if (node.type === "CallExpression" && RUNNER.test(dottedName(node.callee)?.join(".") ?? "")) return false;
    if (node.type !== "ExpressionStatement") return true;
    const outer = unwrapped(node.expression);
    const call = outer.type === "AwaitExpression" ? outer.argument : outer;
    // Many packages have an `assert` or an `assertString` of their own.
    const isUsual = (name: string): boolean =>
      /^(expect|assert(Strict|Not)?Equals)$/.test(name) || (name === "assert" && code.includes("assert."));
    const isHelper = (name: string): boolean =>
      origins.has(name) ? HELPER.test(name) && LIBRARY.test(origins.get(name) ?? "") : isUsual(name);
    const claim =
      expectClaim(call, isHelper, code) ??
      (call.type === "CallExpression" && assertClaim(call, isHelper, code));
    if (claim) calls.push({ ...claim, path, call });
    return !claim;
  });
  return calls;
}
