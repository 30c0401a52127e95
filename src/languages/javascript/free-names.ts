import type { Node } from "@babel/types";
import { boundNames, isFunction, nameOf, type Path, parseCode, statementsOf, walkCode } from "./syntax.js";

/** Of TypeScript's own nodes, only these hold code that runs. */
const RUNS = /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|ParameterProperty|Module)/;

function isRead({ node, parent }: Path): boolean {
  const holder = parent?.node;
  if (!holder) return true;
  if (/^(Labeled|Break|Continue)Statement$|^(MetaProperty|PrivateName)$/.test(holder.type)) return false;
  // Both work where nothing defines the name.
  if (holder.type === "UnaryExpression" && holder.operator === "typeof") return false;
  if (holder.type === "AssignmentExpression" && holder.operator === "=" && holder.left === node) return false;
  const isName =
    ("property" in holder && holder.property === node) || ("key" in holder && holder.key === node);
  return !isName || ("computed" in holder && holder.computed === true);
}

function namesBoundBy(node: Node): string[] {
  if (node.type === "VariableDeclaration") return boundNames(node);
  if (node.type === "CatchClause") return boundNames(node.param ?? null);
  const own = "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
  return isFunction(node) && "params" in node ? [...own, ...node.params.flatMap(boundNames)] : own;
}

/** The variables that code reads and binds nowhere, each with the members that it takes from them. */
export function freeNames(statements: readonly Node[]): Map<string, string[]> {
  const read = new Map<string, string[]>();
  const bound: string[] = [];
  walkCode(statements, (node, path) => {
    if (node.type === "ImportDeclaration" || (node.type.startsWith("TS") && !RUNS.test(node.type)))
      return false;
    bound.push(...namesBoundBy(node));
    const holder = path.parent?.node;
    const isComponent =
      node.type === "JSXIdentifier" && holder?.type === "JSXOpeningElement" && /^[A-Z]/.test(node.name);
    if (!isComponent && !(node.type === "Identifier" && isRead(path))) return true;
    const members = read.get(node.name) ?? [];
    if (holder?.type === "MemberExpression" && holder.object === node && !holder.computed)
      members.push(nameOf(holder.property) ?? "");
    return read.set(node.name, members);
  });
  for (const name of bound) read.delete(name);
  return read;
}

/** For a stated result such as `Maybe.just(1)`. A lone word is more often text than a variable. */
export function freeNamesOfExpression(expression = ""): Map<string, string[]> {
  const file = /[\w$][(.]/.test(expression) ? parseCode(`(${expression}\n)`).file : undefined;
  return freeNames(file ? statementsOf(file) : []);
}
