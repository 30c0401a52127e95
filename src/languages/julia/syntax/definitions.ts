import { type Head, readHead, readName } from "./heads.js";
import { cutAt, type Group, isGroup, type Node, type Nodes, splitAt, statementsOf } from "./tree.js";

export type Category = "module" | "constant" | "type" | "function" | "macro";

export interface Definition extends Head {
  /** Undefined where the statement defines nothing, and only says what a docstring is about. */
  category?: Category;
  /** What a constant is set to. */
  value?: Nodes;
  /** The declaration as written: `area(shape; unit)`, `Point{T} <: Shape`. */
  header?: Nodes;
  /** The block of a type or macro, and the words before its header. */
  keywords?: string;
  block?: Group;
}

/** `mutable` and its kin are ordinary names anywhere but before a type. */
const isModifier = ({ text }: Node, next: Node | undefined): boolean =>
  /^(const|global)$/.test(text) ||
  (/^(mutable|abstract|primitive)$/.test(text) && /^(struct|type)$/.test(next?.text ?? ""));

/** A block's head may share its line with the body, as in `struct Pair a; b end` or `function f(x) x end`. */
function headerOf({ children }: Group): Nodes {
  const line = statementsOf(children).find((statement) => statement.length > 0) ?? [];
  const end = line.findIndex((node, at) => {
    const before = line[at - 1];
    const joins = (each: Nodes[number]): boolean => each.text === "where" || /^(<:|::|>:)$/.test(each.text);
    return before !== undefined && node.spaced && !joins(node) && !joins(before);
  });
  return end < 0 ? line : line.slice(0, end);
}

function readBlock(block: Group): Definition | undefined {
  if (!["function", "macro", "struct", "type"].includes(block.text)) return undefined;
  const header = headerOf(block);
  const head = readHead(header);
  if (!head) return undefined;
  if (block.text === "function") return { ...head, category: "function", header };
  if (block.text !== "macro") return { path: head.path, category: "type", header, block };
  return {
    ...head,
    path: [...head.path.slice(0, -1), `@${head.path.at(-1)}`],
    category: "macro",
    header,
    block,
  };
}

/** `@enum Colour red green`, with brackets or with a block: the type, then its values. */
export function readEnum(nodes: Nodes): Definition[] {
  const [first] = nodes;
  const flat = (isGroup(first, "(") ? first.children : nodes).flatMap((node) =>
    isGroup(node, "begin") ? node.children : [node],
  );
  const names = flat.filter((node, at) => node.kind === "name" && flat[at - 1]?.kind !== "operator");
  return names.map(({ text }, at) => ({ path: [text], category: at === 0 ? "type" : "constant" }));
}

/** What a statement defines or, under a docstring, refers to. `a, b` is several. Empty if it is neither. */
export function readDefinitions(statement: Nodes): Definition[] {
  const start = statement.findIndex((node, at) => !isModifier(node, statement[at + 1]));
  const nodes = statement.slice(Math.max(start, 0));
  const [first] = nodes;
  const block = first?.kind === "group" ? readBlock(first) : undefined;
  if (block)
    return [
      {
        ...block,
        keywords: statement
          .slice(0, start + 1)
          .map(({ text }) => text)
          .join(" "),
      },
    ];

  const [left, value] = cutAt(nodes, "=");
  const [only] = left;
  const isTuple = left.length === 1 && isGroup(only, "(") && only.children.some((node) => node.text === ",");
  const heads = splitAt(isTuple ? only.children : left, ",").map((part) => readHead(part));
  return heads.flatMap((head): Definition[] => {
    if (!head) return [];
    if (value === undefined && start === 0)
      return [{ ...head, ...(head.signature && heads.length === 1 && { header: left }) }];
    if (head.signature) return [{ ...head, category: "function", header: left }];
    // `a.b = 1` sets a field, and `Alias{T} = …` is no plain other name.
    if (head.path.length > 1) return [];
    const plain = heads.length === 1 && !isGroup(left[1], "{");
    return [
      { ...head, category: isGroup(left[1], "{") ? "type" : "constant", ...(plain && value && { value }) },
    ];
  });
}

/** Splits `Base.@inline f(x) = x` into the name `@inline` and what the macro is applied to. */
export function readMacroCall(statement: Nodes): { name: string; operands: Nodes } | undefined {
  const [first] = statement;
  const { path = [], rest = [] } =
    (first?.kind === "macro" || first?.kind === "name" ? readName(statement) : {}) ?? {};
  const name = path.at(-1);
  return name?.startsWith("@") ? { name, operands: rest } : undefined;
}
