// What a file does at its top level, as far as docstrings are concerned.
import type { Range } from "../../../text/text.js";
import { type Definition, readDefinitions, readEnum, readMacroCall } from "./definitions.js";
import { readName } from "./heads.js";
import { type Import, readImports } from "./imports.js";
import { descendantsOf, type Group, isGroup, type Nodes, spanOf, splitAt, statementsOf } from "./tree.js";

/** `doc` is the expression of the docstring, most often one literal. */
export type Item = { range: Range; doc?: Nodes | undefined } & (
  | { kind: "module"; name: string; items: Item[] }
  | { kind: "definition"; definition: Definition }
  /** `argument` gives a path or a vector of them. `loop` is the head of the `for` around it. */
  | { kind: "include"; argument: Nodes; loop?: Nodes }
  | { kind: "import"; imports: Import[]; reexported: boolean }
  | { kind: "export"; names: string[]; exported: boolean }
  /** Code that may define things when it runs: a macro call, a loop over `@eval`. */
  | { kind: "opaque"; nodes: Nodes }
  /** Looks like a docstring, but Julia attaches it to nothing. */
  | { kind: "detached"; name: string; reason: string }
);

// Julia's parser attaches docstrings only in `begin`, `quote` and modules; elsewhere it takes `@doc`.
const ATTACHING_BLOCKS = new Set(["begin", "quote"]);
const OTHER_BLOCKS = new Set(["if", "for", "while", "let", "try"]);

const isText = ([first, second]: Nodes): boolean =>
  first?.kind === "string" && first.quote.startsWith('"') && second?.text !== "*";

const isPlainText = (nodes: Nodes): boolean =>
  isText(nodes) && nodes[0]?.kind === "string" && nodes[0].prefix === "";

/** Operands of a macro stand apart by spaces, or by commas in brackets. */
function firstOperand(operands: Nodes): [first: Nodes, rest: Nodes] {
  const [only] = operands;
  if (isGroup(only, "(") && !only.spaced) {
    const [first = [], second = []] = splitAt(only.children, ",");
    return [first, second];
  }
  const isBinary = (at: number): boolean => operands[at]?.text === "*" && operands[at + 1]?.spaced === true;
  const end = operands.findIndex((node, at) => at > 0 && node.spaced && !isBinary(at) && !isBinary(at - 1));
  return end < 0 ? [operands, []] : [operands.slice(0, end), operands.slice(end)];
}

/** `include(…)` may stand anywhere in a statement, as in `ready && include("x.jl")`. */
function includesIn(nodes: Nodes): Item[] {
  return nodes.flatMap((node, at): Item[] => {
    if (node.kind === "group") return node.text === "quote" ? [] : includesIn(node.children);
    if (node.text !== "include") return [];
    // `include(path)`, `include.(paths)`, or `foreach(include, paths)`.
    const call = nodes[at + (nodes[at + 1]?.text === "." ? 2 : 1)];
    const list = isGroup(call, "(") ? call.children : call?.text === "," && at === 0 ? nodes : [];
    const argument = splitAt(list, ",").at(-1) ?? [];
    return [{ kind: "include", argument, range: spanOf(isGroup(call, "(") ? [node, call] : [node]) }];
  });
}

function exportItem(nodes: Nodes, exported: boolean): Item {
  const list = nodes.length === 1 && isGroup(nodes[0], "(") ? nodes[0].children : nodes;
  const names = splitAt(list, ",").flatMap((part) => readName(part)?.path ?? []);
  return { kind: "export", names, exported, range: spanOf(nodes) };
}

function blockItems(block: Group, doc: Nodes | undefined): Item[] | undefined {
  const { text, children } = block;
  if (text === "module" || text === "baremodule") {
    const name = children.findIndex((node) => node.kind !== "newline");
    if (children[name]?.kind !== "name") return undefined;
    return [
      {
        kind: "module",
        name: children[name].text,
        items: outline(children.slice(name + 1)),
        doc,
        range: block,
      },
    ];
  }
  if (!ATTACHING_BLOCKS.has(text) && !OTHER_BLOCKS.has(text)) return undefined;
  const inner = outline(children, ATTACHING_BLOCKS.has(text) ? undefined : text);
  // Names that a loop or `let` sets are its own.
  const isLocal = (item: Item): boolean =>
    !["begin", "if"].includes(text) &&
    item.kind === "definition" &&
    item.definition.category === "constant" &&
    !item.doc;
  const loop = text === "for" ? statementsOf(children)[0] : undefined;
  const items = inner
    .filter((item) => !isLocal(item))
    .map((item) => (loop && item.kind === "include" ? { loop, ...item } : item));
  const at = items.findIndex((item) => item.kind === "definition");
  const generates = text === "for" && items.some((item) => item.kind === "opaque");
  return [
    ...items.map((item, index) => (doc && index === at ? { ...item, doc } : item)),
    ...(generates || (doc && at < 0) ? [opaque([block], at < 0 ? doc : undefined)] : []),
  ];
}

const opaque = (nodes: Nodes, doc: Nodes | undefined): Item => ({
  kind: "opaque",
  nodes,
  doc,
  range: spanOf(nodes),
});

function definitionItems(definitions: Definition[], statement: Nodes, doc: Nodes | undefined): Item[] {
  return definitions.flatMap((definition) => [
    { kind: "definition", definition, doc, range: spanOf(statement) } as const,
    // An inner constructor can have a docstring through `@doc`.
    ...outline(isGroup(definition.block, "struct") ? definition.block.children : [], "struct").filter(
      (item) => item.doc,
    ),
  ]);
}

/** `@deprecate old new` defines `old`, and exports it unless a third operand is `false`. */
function deprecatedItems(macro: string, operands: Nodes, statement: Nodes, doc: Nodes | undefined): Item[] {
  const [head, rest] = firstOperand(operands);
  const old = readDefinitions(rest[0]?.text === "where" ? [...head, ...rest.slice(0, 2)] : head).map(
    (each): Definition =>
      macro === "@deprecate"
        ? { ...each, category: "function" }
        : { ...each, category: "constant", value: firstOperand(rest)[0] },
  );
  const [only] = operands;
  const isHidden = (operands.length === 1 && isGroup(only, "(") ? only.children : operands).some(
    ({ text }) => text === "false",
  );
  const names = old.flatMap(({ path }) => (path.length === 1 && !isHidden ? path : []));
  const items = definitionItems(old, statement, doc);
  return names.length > 0
    ? [...items, { kind: "export", names, exported: true, range: spanOf(statement) }]
    : items;
}

/** A macro around a definition, such as `@inline` or `@kwdef`, is taken to keep its name. */
function macroItems(statement: Nodes, doc: Nodes | undefined): Item[] {
  let [operands, names] = [statement, [] as string[]];
  for (let call = readMacroCall(operands); call && names.length < 8; call = readMacroCall(operands)) {
    names = [...names, call.name];
    const start = call.operands.findIndex((node) => node.kind !== "symbol" && node.kind !== "string");
    operands = call.operands.slice(Math.max(start, 0));
  }
  const [first] = operands;
  const name = names.at(-1) ?? "";
  if (name === "@enum")
    return readEnum(operands).flatMap((each, at) =>
      definitionItems([each], statement, at === 0 ? doc : undefined),
    );
  const deprecated = /^@deprecate(_binding)?$/.test(name)
    ? deprecatedItems(name, operands, statement, doc)
    : [];
  if (deprecated.length > 0) return deprecated;
  if (name === "@eval" && first?.text === "import" && operands.some(({ text }) => text === "$"))
    return [opaque(statement, doc)];
  if (name === "@public") return [exportItem(operands, false)];
  const bracketed = operands.length === 1 && isGroup(first, "(") && !first.spaced;
  const inner = readMacroCall(operands)
    ? []
    : statementItems(bracketed ? (splitAt(first.children)[0] ?? []) : operands, doc);
  const understood = inner.filter((item) => item.kind !== "definition" || item.definition.category);
  if (understood.length === 0 || inner.every((item) => item.kind === "opaque"))
    return [
      ...includesIn(operands),
      opaque(statement, doc),
      ...inner.filter((item) => item.doc && item.doc !== doc),
    ];
  return understood.map((item) =>
    item.kind === "import" ? { ...item, reexported: name === "@reexport" } : item,
  );
}

function statementItems(statement: Nodes, doc: Nodes | undefined): Item[] {
  const [first, second] = statement;
  if (!first) return [];
  const range = spanOf(statement);
  if (first.text === "using" || first.text === "import")
    return [{ kind: "import", imports: readImports(statement), reexported: false, range }];
  if (first.text === "export" || (first.text === "public" && second?.spaced && second.text !== "="))
    return [exportItem(statement.slice(1), first.text === "export")];
  const nested = first.kind === "group" ? blockItems(first, doc) : undefined;
  if (nested) return nested;
  if (readMacroCall(statement)) return macroItems(statement, doc);
  // Each part of a tuple gets the docstring.
  if (doc && !second && isGroup(first, "(") && first.children[0]?.kind !== "operator")
    return splitAt(first.children, ",").flatMap((part) => statementItems(part, doc));

  const definitions = readDefinitions(statement).filter(({ category }) => category || doc);
  if (definitions.length > 0) return definitionItems(definitions, statement, doc);
  const generates = doc || descendantsOf(statement).some((node) => /^(@?eval|\$)$/.test(node.text));
  return [...includesIn(statement), ...(generates ? [opaque(statement, doc)] : [])];
}

/** A text that opens with the signature of the definition below it was meant as its docstring. */
function detachedItems(text: Nodes, below: readonly Item[], reason: string): Item[] {
  const [item] = below;
  const name = item?.kind === "definition" ? item.definition.path.at(-1) : undefined;
  const opening = /^\w*"""\s*\n[ \t]+(\S+)/.exec(text[0]?.text.slice(0, 300) ?? "")?.[1];
  return name && opening?.includes(name) ? [{ kind: "detached", name, reason, range: spanOf(text) }] : [];
}

/** Separates a docstring from what follows it in its statement. `explicit` is the form with `@doc`. */
function splitDocstring(statement: Nodes): { doc?: Nodes; rest: Nodes; explicit?: boolean } {
  const call = readMacroCall(statement);
  if (call?.name === "@doc" && call.operands.length > 0) {
    const [doc, rest] = firstOperand(call.operands);
    return { doc, rest: rest[0]?.text === "->" ? rest.slice(1) : rest, explicit: true };
  }
  const isDocstring = isText(statement) && statement[1]?.kind !== "operator" && statement[1]?.text !== ",";
  return isDocstring ? { doc: statement.slice(0, 1), rest: statement.slice(1) } : { rest: statement };
}

/** `within` is the keyword of a block in which a bare string is no docstring. */
export function outline(nodes: Nodes, within?: string): Item[] {
  const items: Item[] = [];
  let waiting: { doc: Nodes; obstacle: string | undefined } | undefined;
  for (const statement of statementsOf(nodes)) {
    if (statement.length === 0) {
      if (waiting) waiting.obstacle ??= "a blank line or a comment stands between them";
      continue;
    }
    const { doc, rest, explicit } = splitDocstring(statement);
    if (doc && explicit) waiting = { doc, obstacle: undefined };
    else if (doc && !isPlainText(doc))
      waiting = { doc, obstacle: "a literal with a prefix needs `@doc` before it" };
    else if (doc) waiting = { doc, obstacle: within && `inside \`${within}\` it needs \`@doc\` before it` };
    if (rest.length === 0) continue;
    const found = statementItems(rest, waiting?.obstacle ? undefined : waiting?.doc);
    if (waiting?.obstacle) items.push(...detachedItems(waiting.doc, found, waiting.obstacle));
    for (const item of found) items.push(item);
    waiting = undefined;
  }
  return items;
}
