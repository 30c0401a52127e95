import { type ParserOptions, type ParserPlugin, parse } from "@babel/parser";
import type { File, Node, Statement } from "@babel/types";
import type { Range } from "../../text/text.js";

export interface SyntaxProblem {
  message: string;
  offset: number;
}

export type Parsed = { file: File; problem?: undefined } | { file?: undefined; problem: SyntaxProblem };

const OPTIONS: ParserOptions = {
  sourceType: "module",
  strictMode: false,
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  createParenthesizedExpressions: true,
};

const PROPOSALS: ParserPlugin[] = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert"];
// TypeScript reads plain JavaScript too. `<T>x` and JSX exclude each other, so each gets its turn.
const DIALECTS: ParserPlugin[][] = [["typescript"], ["typescript", "jsx"], ["flow", "jsx"]];
// Examples declare a name again as freely as a prompt does, and decorate parameters as older TypeScript did.
const HARMLESS = /^(VarRedeclaration|DuplicateExport|DuplicateDefaultExport|UnsupportedParameterDecorator)$/;

function problemOf(error: unknown): SyntaxProblem {
  const { message, pos } = error as { message: string; pos?: number };
  return { message: message.replace(/\.? \(\d+:\d+\)$/, ""), offset: pos ?? 0 };
}

/** Parses JavaScript or TypeScript. With `lenient`, any fault that the parser can step over is let pass. */
export function parseCode(code: string, { lenient = false } = {}): Parsed {
  const problems: SyntaxProblem[] = [];
  for (const dialect of lenient ? DIALECTS : DIALECTS.slice(0, 2)) {
    try {
      const file = parse(code, { ...OPTIONS, plugins: [...dialect, ...PROPOSALS] });
      const fault = lenient ? undefined : file.errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
      if (!fault) return { file };
      problems.push(problemOf(fault));
    } catch (error) {
      problems.push(problemOf(error));
    }
  }
  // The dialect that got furthest is the one that was meant.
  return { problem: problems.reduce((best, each) => (each.offset > best.offset ? each : best)) };
}

export const spanOf = ({ start, end }: { start?: number | null; end?: number | null }): Range => ({
  start: start ?? 0,
  end: end ?? 0,
});

export const sourceOf = (code: string, node: Node): string => code.slice(node.start ?? 0, node.end ?? 0);

/** The top-level statements. A leading string is an expression here, not a directive. */
export function statementsOf({ program }: File): Statement[] {
  const strings = program.directives.map(
    (directive): Statement => ({
      type: "ExpressionStatement",
      ...spanOf(directive),
      expression: { type: "StringLiteral", value: directive.value.value, ...spanOf(directive.value) },
    }),
  );
  return [...strings, ...program.body];
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

/** A node, and the way to it. */
export interface Path {
  node: Node;
  parent?: Path;
}

/** Visits each node before its descendants, without recursion. Return `false` to skip a node's children. */
export function walkCode(roots: readonly Node[], visit: (node: Node, path: Path) => unknown): void {
  const pending: Path[] = roots.toReversed().map((node) => ({ node }));
  for (let path = pending.pop(); path; path = pending.pop()) {
    if (visit(path.node, path) === false) continue;
    for (const value of Object.values(path.node).reverse()) {
      if (typeof value !== "object") continue;
      for (const node of Array.isArray(value) ? value.toReversed() : [value])
        if (isNode(node)) pending.push({ node, parent: path });
    }
  }
}

export const isFunction = ({ type }: Node): boolean =>
  /^((Arrow)?Function(Expression|Declaration)|(Object|Class|ClassPrivate)Method)$/.test(type);

/** The variables that a pattern binds. */
export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => boundNames("value" in each ? each.value : each));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => boundNames(id));
    default:
      return [];
  }
}

/** The name that an identifier or a string spells, as a key or in an import list. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  return node?.type === "StringLiteral" || node?.type === "NumericLiteral" ? String(node.value) : undefined;
}

/** `a.b.c` as a list of names; undefined for any other expression. */
export function dottedName(node: Node): string[] | undefined {
  const names: string[] = [];
  let at = node;
  for (; at.type === "MemberExpression"; at = at.object) {
    const name = at.computed && at.property.type === "Identifier" ? undefined : nameOf(at.property);
    if (name === undefined) return undefined;
    names.push(name);
  }
  return at.type === "Identifier" ? [at.name, ...names.reverse()] : undefined;
}

/** The expression inside parentheses and type assertions. */
export function unwrapped(node: Node): Node {
  let inner = node;
  while (
    inner.type === "ParenthesizedExpression" ||
    inner.type === "TSAsExpression" ||
    inner.type === "TSSatisfiesExpression"
  )
    inner = inner.expression;
  return inner;
}

/** What an `export` statement declares, or else the statement itself. */
export const withoutExport = (node: Node): Node =>
  (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration") && node.declaration
    ? node.declaration
    : node;
