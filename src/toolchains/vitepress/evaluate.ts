// Works out the value of a configuration script from its text. None of it is run.

import type * as t from "@babel/types";
import { LIMITS } from "../../base/limits.js";
import { isMapping } from "../../base/untyped.js";
import { importedName } from "../../languages/javascript/imported-name.js";
import type { Location } from "../../text/source-file.js";
import { type Module, specifierOf } from "./modules.js";
import { patternOf, stringMethod } from "./string-methods.js";
import { Closure, isText, logical, member, nameOf, resultOfPackage, type Scope, UNKNOWN } from "./values.js";

const MOST_STEPS = 500_000;

export class Evaluator {
  /** Where each key of each object is written. */
  readonly #places = new WeakMap<object, Map<string, () => Location>>();
  readonly #scopes = new Map<Module, Scope>();
  #steps = 0;
  #depth = 0;

  placeOf(object: unknown, key: string): Location | undefined {
    return isMapping(object) ? this.#places.get(object)?.get(key)?.() : undefined;
  }

  /** The default export. If that is a function, what it returns. */
  settingsOf(module: Module): unknown {
    const value = this.#exported(module, "default");
    return value instanceof Closure ? this.#apply(value, [UNKNOWN]) : value;
  }

  /** What a function of the script returns. */
  resultOf(value: unknown, argument: string): unknown {
    this.#steps = 0;
    return value instanceof Closure ? this.#apply(value, [argument]) : UNKNOWN;
  }

  #exported(module: Module | undefined, name: string): unknown {
    if (!module) return UNKNOWN;
    if (module.json !== undefined) return name === "default" ? module.json : member(module.json, name);
    const known = this.#scopes.get(module);
    const scope = known ?? { module, names: new Map() };
    this.#scopes.set(module, scope);
    if (!known) for (const statement of module.body) this.#declare(statement, scope);
    return (scope.names.get(`export ${name}`) ?? scope.names.get(name) ?? (() => UNKNOWN))();
  }

  #bind(pattern: t.Node, compute: () => unknown, scope: Scope): void {
    let known: { value: unknown } | undefined;
    const once = (): unknown => {
      if (known) return known.value;
      // A value that depends on itself is unknown.
      known = { value: UNKNOWN };
      known.value = compute();
      return known.value;
    };
    if (pattern.type === "Identifier") scope.names.set(pattern.name, once);
    else if (pattern.type === "AssignmentPattern")
      this.#bind(pattern.left, () => once() ?? this.#value(pattern.right, scope), scope);
    else if (pattern.type === "ObjectPattern")
      for (const each of pattern.properties)
        if (each.type === "ObjectProperty")
          this.#bind(each.value, () => member(once(), nameOf(each.key)), scope);
  }

  #declare(node: t.Node, scope: Scope): void {
    const source = scope.module.imports.get(specifierOf(node) ?? "");
    if (node.type === "VariableDeclaration")
      for (const { id, init } of node.declarations) this.#bind(id, () => this.#value(init, scope), scope);
    else if (node.type === "FunctionDeclaration" && node.id)
      this.#bind(node.id, () => new Closure(node, scope), scope);
    else if (node.type === "ExportDefaultDeclaration")
      scope.names.set("export default", () => this.#value(node.declaration, scope));
    else if (node.type === "ImportDeclaration") {
      for (const each of node.specifiers)
        this.#bind(each.local, () => this.#exported(source, importedName(each)), scope);
    } else if (node.type === "ExportNamedDeclaration") {
      if (node.declaration) this.#declare(node.declaration, scope);
      for (const each of node.specifiers) {
        if (each.type !== "ExportSpecifier") continue;
        const value = () =>
          node.source ? this.#exported(source, each.local.name) : this.#value(each.local, scope);
        this.#bind({ type: "Identifier", name: `export ${nameOf(each.exported)}` }, value, scope);
      }
    }
  }

  /** A function is read if it only declares values and returns one. */
  #apply({ node, scope: outer }: Closure, values: readonly unknown[]): unknown {
    const scope: Scope = { module: outer.module, names: new Map(), outer };
    for (const [at, parameter] of node.params.entries()) this.#bind(parameter, () => values[at], scope);
    if (node.body.type !== "BlockStatement") return this.#value(node.body, scope);
    for (const statement of node.body.body) {
      if (statement.type === "ReturnStatement") return this.#value(statement.argument, scope);
      if (!statement.type.endsWith("Declaration")) break;
      this.#declare(statement, scope);
    }
    return UNKNOWN;
  }

  #call({ callee, arguments: given }: t.CallExpression, scope: Scope): unknown {
    const values = this.#list(given, scope);
    const [first] = values;
    if (callee.type === "MemberExpression") {
      const [owner, name] = [this.#value(callee.object, scope), nameOf(callee.property)];
      if (typeof owner === "string") return this.#joined([stringMethod(owner, name, values)]);
      const list = name === "map" ? owner : undefined;
      return Array.isArray(list) && first instanceof Closure
        ? list.map((item, at) => this.#apply(first, [item, at]))
        : UNKNOWN;
    }
    const called = this.#value(callee, scope);
    if (called instanceof Closure) return this.#apply(called, values);
    return resultOfPackage(nameOf(callee) ?? "", values);
  }

  #list(nodes: readonly (t.Node | null)[], scope: Scope): unknown[] {
    const list = nodes.flatMap((node) => {
      if (node?.type !== "SpreadElement") return [this.#value(node, scope)];
      const spread = this.#value(node.argument, scope);
      return Array.isArray(spread) ? spread : [UNKNOWN];
    });
    this.#steps += list.length;
    return list;
  }

  #object({ properties }: t.ObjectExpression, scope: Scope): object {
    const entries = new Map<string, unknown>();
    const places = new Map<string, () => Location>();
    for (const each of properties) {
      if (each.type === "SpreadElement") {
        const spread = this.#value(each.argument, scope);
        if (!isMapping(spread) || spread instanceof Closure) continue;
        for (const [key, value] of Object.entries(spread)) entries.set(key, value);
        for (const [key, place] of this.#places.get(spread) ?? []) places.set(key, place);
        continue;
      }
      const key =
        !each.computed && each.key.type === "Identifier" ? each.key.name : this.#value(each.key, scope);
      if (!isText(key)) continue;
      entries.set(
        String(key),
        each.type === "ObjectMethod" ? new Closure(each, scope) : this.#value(each.value, scope),
      );
      places.set(String(key), () =>
        scope.module.file.locate({ start: each.key.start ?? 0, end: each.key.end ?? 0 }),
      );
    }
    const object = Object.fromEntries(entries);
    this.#places.set(object, places);
    return object;
  }

  #joined(parts: readonly unknown[]): unknown {
    const text = parts.every(isText) ? parts.join("") : UNKNOWN;
    return text !== UNKNOWN && text.length > LIMITS.outputBytes ? UNKNOWN : text;
  }

  #value(node: t.Node | null | undefined, scope: Scope): unknown {
    if (!node || ++this.#steps > MOST_STEPS || this.#depth > 2 * LIMITS.nestingDepth) return UNKNOWN;
    this.#depth++;
    const value = this.#compute(node, scope);
    this.#depth--;
    return value;
  }

  #compute(node: t.Node, scope: Scope): unknown {
    const inner = (child: t.Node | undefined): unknown => this.#value(child, scope);
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "RegExpLiteral":
        return patternOf(node.pattern, node.flags) ?? UNKNOWN;
      case "TemplateLiteral":
        return this.#joined(
          node.quasis.flatMap(({ value, tail }, at) => [
            value.cooked,
            tail ? "" : inner(node.expressions[at]),
          ]),
        );
      case "BinaryExpression":
        return node.operator === "+" ? this.#joined([inner(node.left), inner(node.right)]) : UNKNOWN;
      case "LogicalExpression":
        return logical(node.operator, inner(node.left), inner(node.right));
      case "ConditionalExpression": {
        const test = inner(node.test);
        return test === UNKNOWN ? UNKNOWN : inner(test ? node.consequent : node.alternate);
      }
      case "ArrayExpression":
        return this.#list(node.elements, scope);
      case "ObjectExpression":
        return this.#object(node, scope);
      case "MemberExpression":
        return member(inner(node.object), node.computed ? inner(node.property) : nameOf(node.property));
      case "CallExpression":
        return this.#call(node, scope);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        return new Closure(node, scope);
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression":
        return inner(node.expression);
      case "AwaitExpression":
        return inner(node.argument);
      case "Identifier": {
        let holder: Scope | undefined = scope;
        while (holder && !holder.names.has(node.name)) holder = holder.outer;
        return holder ? holder.names.get(node.name)?.() : node.name === "undefined" ? undefined : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }
}
