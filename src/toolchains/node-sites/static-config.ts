// Reads a configuration that is written in JavaScript, without running it.
import type { Node, Program } from "@babel/types";
import { isMapping } from "../../base/untyped.js";
import { dottedName, nameOf, parseCode, unwrapped, walkCode } from "../../languages/javascript/syntax.js";

/** A value that only running could give. */
export const UNKNOWN = Symbol("unknown");

/** A call of an imported function, such as `starlight({ … })`. `callee` is the module that it comes from. */
export class Call {
  constructor(
    readonly callee: string,
    readonly args: readonly unknown[],
  ) {}
}

const DEEPEST = 40;
const MOST_STEPS = 100_000;

class Evaluator {
  readonly #variables = new Map<string, Node>();
  readonly #imports = new Map<string, string>();
  #steps = 0;

  constructor({ body }: Program) {
    walkCode(body, (node) => {
      if (node.type === "ImportDeclaration")
        for (const { local } of node.specifiers) this.#imports.set(local.name, node.source.value);
      const name = "id" in node ? nameOf(node.id) : undefined;
      const value =
        node.type === "VariableDeclarator" ? node.init : node.type === "FunctionDeclaration" && node;
      if (name !== undefined && value && !this.#variables.has(name)) this.#variables.set(name, value);
    });
  }

  /** With `calls`, a function stands for what it returns. */
  valueOf(written: Node | null | undefined, depth: number, calls = false): unknown {
    if (!written || depth > DEEPEST || this.#steps++ > MOST_STEPS) return UNKNOWN;
    const node = unwrapped(written);
    const inner = (part: Node | null | undefined): unknown => this.valueOf(part, depth + 1);
    const same = (part: Node | null | undefined): unknown => this.valueOf(part, depth + 1, calls);
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "TemplateLiteral":
        return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : UNKNOWN;
      case "Identifier":
        return node.name === "undefined" ? undefined : same(this.#variables.get(node.name));
      case "ArrayExpression":
        return node.elements.flatMap((each) =>
          each?.type === "SpreadElement" ? inner(each.argument) : [inner(each)],
        );
      case "ObjectExpression":
        return Object.fromEntries(node.properties.flatMap((each) => this.#entries(each, inner)));
      case "CallExpression": {
        const name = dottedName(node.callee)?.join(".") ?? "";
        if (/^(require\.resolve|defineConfig)$/.test(name)) return same(node.arguments[0]);
        const from = this.#imports.get(name);
        if (from !== undefined) return new Call(from, node.arguments.map(inner));
        return calls ? same(node.callee) : UNKNOWN;
      }
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        return calls ? same(node.body) : UNKNOWN;
      case "BlockStatement":
        return same(node.body.findLast((each) => each.type === "ReturnStatement")?.argument);
      default:
        return UNKNOWN;
    }
  }

  #entries(property: Node, inner: (part: Node) => unknown): [string, unknown][] {
    if (property.type === "SpreadElement") {
      const spread = inner(property.argument);
      return isMapping(spread) && !(spread instanceof Call) ? Object.entries(spread) : [["...", UNKNOWN]];
    }
    const key = "key" in property && !("computed" in property && property.computed) && nameOf(property.key);
    return [[key || "...", key && property.type === "ObjectProperty" ? inner(property.value) : UNKNOWN]];
  }
}

function exportOf(statement: Node): Node | undefined {
  if (statement.type === "ExportDefaultDeclaration") return statement.declaration;
  const node = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  const assigns = node?.type === "AssignmentExpression" ? node : undefined;
  return assigns && dottedName(assigns.left)?.join(".") === "module.exports" ? assigns.right : undefined;
}

/** The object that a module exports. The key `...` stands for keys that are not known. */
export function staticConfig(code: string): Record<string, unknown> {
  const program = parseCode(code, { lenient: true }).file?.program;
  const value = program && new Evaluator(program).valueOf(program.body.map(exportOf).find(Boolean), 0, true);
  return isMapping(value) && !(value instanceof Call) ? value : { "...": UNKNOWN };
}

export const textOr = (value: unknown, otherwise: string): string =>
  typeof value === "string" ? value : otherwise;
