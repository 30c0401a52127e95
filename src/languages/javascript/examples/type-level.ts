// Statements that speak of types, or of values that exist only for the type checker.
import type { Node, Statement } from "@babel/types";
import { boundNames, nameOf, unwrapped, walkCode, withoutExport } from "../syntax.js";

const TYPE_TEST = /^(expectType(Of)?|expect(Not)?Assignable|expectError|assertType)$/;

function isAboutType(node: Node): boolean {
  if (/^TS(TypeAlias|Interface)Declaration$/.test(node.type)) return true;
  let value = node.type === "ExpressionStatement" ? unwrapped(node.expression) : undefined;
  if (value?.type === "TSInstantiationExpression") return true;
  while (value?.type === "CallExpression" || value?.type === "MemberExpression")
    value = value.type === "CallExpression" ? value.callee : value.object;
  return TYPE_TEST.test(nameOf(value) ?? "");
}

const declaredBy = (node: Node): string[] => ("id" in node ? boundNames(node.id ?? null) : boundNames(node));

/** The statements that cannot run, each with the reason. */
export function typeLevelStatements(statements: readonly Statement[]): Map<Node, string> {
  const found = new Map<Node, string>();
  const unreal = new Set<string>();
  for (const statement of statements) {
    const node = withoutExport(statement);
    if (isAboutType(node)) found.set(statement, "states a type");
    else if ("declare" in node && node.declare) for (const name of declaredBy(node)) unreal.add(name);
    else if (unreal.size > 0) {
      let used: string | undefined;
      walkCode([node], (inner, { parent }) => {
        const holder = parent?.node;
        const isKey =
          holder &&
          "computed" in holder &&
          !holder.computed &&
          ("key" in holder ? holder.key : holder.property) === inner;
        if (inner.type === "Identifier" && unreal.has(inner.name) && !isKey) used ??= inner.name;
        return !/^TSType(Annotation|Parameter)/.test(inner.type);
      });
      if (used === undefined) continue;
      found.set(statement, `uses ${used}, which has a type but no value`);
      for (const name of declaredBy(node)) unreal.add(name);
    }
  }
  return found;
}
