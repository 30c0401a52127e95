// The head of a definition names it, and a line of `@docs` is written the same way.
import { cutAt, isGroup, type Node, type Nodes, splitAt } from "./tree.js";

export interface Signature {
  /** Positional arguments, as written. */
  arguments: Nodes[];
  /** The type variables of `where`, outermost first. */
  variables: Nodes[];
}

export interface Head {
  /** `Base.show` is `["Base", "show"]`. A macro's name keeps its `@`. */
  path: string[];
  /** Present for a call. */
  signature?: Signature;
}

const NOT_NAMES = new Set(["$", ".", "::", "=", "?", "->", "...", "&&", "||"]);

/** One part of a dotted name, and how many nodes it takes: `f`, `+`, `:+`, `(==)`, `:(==)`, `var"a b"`, `@m`. */
function readPart(nodes: Nodes, at: number): [parts: string[], length: number] | undefined {
  const node = nodes[at];
  if (!node) return undefined;
  if (node.text === ":" && nodes[at + 1]) {
    const quoted = nodes[at + 1]?.text === ":" ? undefined : readPart(nodes, at + 1);
    if (quoted) return [quoted[0], quoted[1] + 1];
  }
  if (node.kind === "name" || (node.kind === "operator" && !NOT_NAMES.has(node.text)))
    return [[node.text], 1];
  if (node.kind === "symbol") return [[node.text.slice(1)], 1];
  if (node.kind === "macro") {
    const parts = node.text === "@." ? ["__dot__"] : node.text.slice(1).split(".");
    return [[...parts.slice(0, -1), `@${parts.at(-1)}`], 1];
  }
  if (node.kind === "string" && node.prefix === "var") return [[node.text.slice(4, -1)], 1];
  if (node.kind === "string" && node.prefix !== "")
    return [[`@${node.prefix}_${node.quote.startsWith("`") ? "cmd" : "str"}`], 1];
  if (!isGroup(node, "(")) return undefined;
  // A method that makes an object callable, `(f::Scale)(x)`, is documented under the object's type.
  const [, type] = cutAt(node.children, "::");
  const inner = readName(type ?? node.children);
  return inner && (type || inner.rest.length === 0) ? [inner.path, 1] : undefined;
}

/** The dotted name that the nodes start with. */
export function readName(nodes: Nodes): { path: string[]; rest: Nodes } | undefined {
  const path: string[] = [];
  for (let at = 0; ; at++) {
    const [parts, length] = readPart(nodes, at) ?? [];
    if (!parts || !length) return undefined;
    path.push(...parts);
    at += length;
    if (nodes[at]?.text !== ".") return { path, rest: nodes.slice(at) };
  }
}

/** `a::T ⊕ b::T`, or `-a::T`. */
function readInfix(nodes: Nodes): { path: string[]; arguments: Nodes[] } | undefined {
  const at = nodes.findIndex((node) => node.kind === "operator" && !NOT_NAMES.has(node.text));
  const operator = nodes[at];
  if (!operator || at === nodes.length - 1 || nodes.some((node) => node.text === "$")) return undefined;
  const unwrapped = (side: Nodes): Nodes =>
    side.length === 1 && isGroup(side[0], "(") ? side[0].children : side;
  const sides = [nodes.slice(0, at), nodes.slice(at + 1)].filter((side) => side.length > 0);
  const isArgument = (side: Nodes): boolean =>
    side.length === 1 || (side.slice(0, 2).some(({ text }) => text === "::") && side[0]?.kind !== "macro");
  return sides.every(isArgument) ? { path: [operator.text], arguments: sides.map(unwrapped) } : undefined;
}

/** The variables of the clauses after each `where`; a later clause is further out. */
export const variablesOf = (clauses: readonly Nodes[]): Nodes[] =>
  clauses
    .toReversed()
    .flatMap((clause) =>
      isGroup(clause[0], "{") ? splitAt(cutAt(clause[0].children, ";")[0], ",") : [clause],
    );

const isCall = (node: Node | undefined): boolean => isGroup(node, "(") && !node.spaced;

/** `f`, `Point{T}`, `f(x::T, y = 1; z)::R where T`, `@m`. Undefined for anything else. */
export function readHead(nodes: Nodes, outer: Nodes[] = []): Head | undefined {
  const [main = [], ...clauses] = splitAt(nodes, "where");
  const variables = [...outer, ...variablesOf(clauses)];
  const [first, second] = main;
  if (isGroup(first, "(") && (second === undefined || second.text === "::"))
    return readHead(first.children, variables);

  const { path, rest = [] } = readName(main) ?? {};
  const [call, ...after] = isGroup(rest[0], "{") ? rest.slice(1) : rest;
  const infix = readInfix(main);
  if (path && (call === undefined || call.text === "<:" || (call.text === "::" && !infix))) return { path };
  if (path && isGroup(call, "(") && isCall(call) && (after[0]?.text ?? "::") === "::") {
    // Without `where`, Julia takes the parameters of `Point{T}(x)` for variables.
    const implied = variables.length === 0 && isGroup(rest[0], "{") ? variablesOf([rest]) : variables;
    return { path, signature: { arguments: splitAt(cutAt(call.children, ";")[0], ","), variables: implied } };
  }
  return infix && { path: infix.path, signature: { arguments: infix.arguments, variables } };
}
