import type { Node } from "@babel/types";
import { dottedName } from "../syntax.js";

export const typePath = (node: Node): string[] =>
  node.type === "TSQualifiedName" ? [...typePath(node.left), node.right.name] : (dottedName(node) ?? []);

/** The dotted names of the types and values from which a type or a value has its members. */
export function aliasesOf(node: Node | null | undefined): string[][] {
  switch (node?.type) {
    case "TSTypeAnnotation":
    case "TSParenthesizedType":
      return aliasesOf(node.typeAnnotation);
    case "TSUnionType":
    case "TSIntersectionType":
      return node.types.flatMap(aliasesOf);
    case "TSTypeReference": {
      const name = typePath(node.typeName);
      const isWrapper = /^(Omit|Pick|Partial|Required|Readonly|NonNullable|InstanceType)$/.test(
        name.join("."),
      );
      return isWrapper ? aliasesOf(node.typeParameters?.params[0]) : [name];
    }
    case "TSTypeQuery":
      return [typePath(node.exprName)];
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return [...aliasesOf(node.typeAnnotation), ...aliasesOf(node.expression)].filter(
        ([name]) => name !== "const",
      );
    case "NewExpression":
      return aliasesOf(node.callee);
    case "Identifier":
    case "MemberExpression":
      return [typePath(node)];
    default:
      return [];
  }
}
