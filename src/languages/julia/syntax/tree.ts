// Julia's text as nested brackets and blocks. That is all the structure that docstrings need, and code that a
// grammar would refuse still nests.
import { LIMITS } from "../../../base/limits.js";
import type { Range } from "../../../text/text.js";
import { endsValue, type Token, tokensOf } from "./tokens.js";

/** What stands between brackets, or between a keyword and its `end`. `text` is the opening bracket or keyword. */
export interface Group extends Range {
  kind: "group";
  text: string;
  spaced: boolean;
  children: Node[];
}

export type Node = Token | Group;
export type Nodes = readonly Node[];

export interface Tree {
  nodes: Node[];
  /** The first place where the nesting does not work out. */
  flaw?: Range & { message: string };
}

const OPENER_OF: Record<string, string> = { ")": "(", "]": "[", "}": "{" };
const BRACKETS = new Set(Object.values(OPENER_OF));
const KEYWORDS = new Set(
  "baremodule begin do for function if let macro module quote struct try while".split(" "),
);
const NAME_LISTS = new Set(["export", "import", "public", "using"]);
const CLAUSES = new Set(["else", "elseif", "catch", "finally"]);

export const isGroup = (node: Node | undefined, text: string): node is Group =>
  node?.kind === "group" && node.text === text;

const isBracket = (node: Node | undefined): boolean => node?.kind === "group" && BRACKETS.has(node.text);

export const spanOf = (nodes: Nodes): Range => ({ start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 });

function opensBlock({ text, spaced }: Token, open: readonly Group[], previous: Token | undefined): boolean {
  if (text === "type") return previous?.text === "abstract" || previous?.text === "primitive";
  if (!KEYWORDS.has(text) || (previous?.text === "." && !spaced)) return false;
  // In brackets, `for` and `if` after a value belong to a comprehension, and `begin` may be an index.
  if (text === "for" || text === "if")
    return !isBracket(open.at(-1)) || !previous || previous.kind === "macro" || !endsValue(previous);
  return text !== "begin" || open.findLast((group) => group.text !== "(")?.text !== "[";
}

export function parse(source: string): Tree {
  const tree: Tree = { nodes: [] };
  const open: Group[] = [];
  const flaw = ({ start, end }: Range, message: string): void => {
    tree.flaw ??= { start, end, message };
  };
  const close = (from: number, end: number): void => {
    for (const group of open.splice(from)) group.end = end;
  };
  const unclosed = (group: Group): void =>
    flaw(
      { start: group.start, end: group.start + group.text.length },
      `this \`${group.text}\` is never closed`,
    );
  let previous: Token | undefined;

  for (const token of tokensOf(source)) {
    const { kind, text, start, end, spaced } = token;
    const siblings = open.at(-1)?.children ?? tree.nodes;
    if (kind === "mark" ? BRACKETS.has(text) : kind === "name" && opensBlock(token, open, previous)) {
      if (open.length >= LIMITS.nestingDepth) {
        flaw(token, `the code nests more than ${LIMITS.nestingDepth} levels deep`);
        break;
      }
      const group: Group = { kind: "group", text, start, end, spaced, children: [] };
      siblings.push(group);
      open.push(group);
    } else if (kind === "mark" && text in OPENER_OF) {
      const at = open.findLastIndex((group) => group.text === OPENER_OF[text]);
      const inner = open.slice(at + 1).find(isBracket);
      if (at < 0) flaw(token, `this \`${text}\` closes nothing`);
      else if (inner) unclosed(inner);
      if (at >= 0) close(at, end);
    } else if (text === "end" && (spaced || previous?.text !== ".") && !isBracket(open.at(-1))) {
      if (open.length === 0) flaw(token, "this `end` closes nothing");
      close(-1, end);
    } else {
      if (token.kind === "string" && !token.closed)
        flaw({ start, end: token.body.start }, "this string is never closed");
      siblings.push(token);
    }
    if (kind !== "newline") previous = token;
  }
  const innermost = open.at(-1);
  if (innermost) unclosed(innermost);
  close(0, source.length);
  return tree;
}

/** Whether the expression goes on after a line break. */
export function isUnfinished(nodes: Nodes): boolean {
  const [first] = nodes;
  const [before, last] = [nodes.at(-2), nodes.at(-1)];
  if (!first || !last) return false;
  if (last.text === "," || (nodes.length === 1 && NAME_LISTS.has(first.text))) return true;
  // In a list of names an operator is a name, and so is one that follows another.
  if (NAME_LISTS.has(first.text) || NAME_LISTS.has(nodes[1]?.text ?? "")) return last.text === ":";
  if (last.kind === "name") return last.text === "where" || last.text === "const";
  return last.kind === "operator" && !endsValue(last) && before !== undefined && endsValue(before);
}

/** The statements of a file or block, without line breaks. A blank or comment line gives an empty one. */
export function statementsOf(nodes: Nodes): Node[][] {
  let current: Node[] = [];
  const statements = [current];
  for (const node of nodes) {
    if (node.kind === "newline" && isUnfinished(current)) continue;
    const isClause = CLAUSES.has(node.text) && current.at(-1)?.text !== ".";
    if (node.kind === "newline" || node.text === ";" || isClause) {
      current = isClause ? [node] : [];
      statements.push(current);
    } else current.push(node);
  }
  return statements;
}

/** Parts between separators, without line breaks or empty parts. */
export function splitAt(nodes: Nodes, ...separators: string[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (separators.includes(node.text)) parts.push([]);
    else if (node.kind !== "newline") parts.at(-1)?.push(node);
  }
  return parts.filter((part) => part.length > 0);
}

/** The two sides of the first `separator`; the right is undefined if there is none. */
export function cutAt(nodes: Nodes, separator: string): [left: Nodes, right: Nodes | undefined] {
  const at = nodes.findIndex((node) => node.text === separator);
  return at < 0 ? [nodes, undefined] : [nodes.slice(0, at), nodes.slice(at + 1)];
}

/** Every node at any depth, in order. */
export function descendantsOf(nodes: Nodes, found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    if (node.kind === "group") descendantsOf(node.children, found);
  }
  return found;
}

/** The nodes of one expression that stands alone, such as a line of `@docs`. */
export const parseExpression = (source: string): Node[] => splitAt(parse(source).nodes)[0] ?? [];

/** The branches of an `if` block. That of `else` has no condition. */
export function branchesOf({ children }: Group): { condition?: Nodes; statements: Nodes[] }[] {
  const [condition = [], ...statements] = statementsOf(children).filter((statement) => statement.length > 0);
  const branches: ReturnType<typeof branchesOf> = [{ condition, statements: [] }];
  for (const statement of statements) {
    const rest = statement.slice(1);
    if (statement[0]?.text === "elseif") branches.push({ condition: rest, statements: [] });
    else if (statement[0]?.text === "else") branches.push({ statements: rest.length > 0 ? [rest] : [] });
    else branches.at(-1)?.statements.push(statement);
  }
  return branches;
}
