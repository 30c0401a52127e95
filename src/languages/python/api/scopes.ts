// What a Python file defines and imports, read from its statements.
import { withoutGutters } from "../../../text/gutters.js";
import { MappedText } from "../../../text/mapped-text.js";
import type { SourceFile } from "../../../text/source-file.js";
import type { Range } from "../../../text/text.js";
import { stringValue, textLiterals } from "../literals.js";
import { type Definition, outline } from "../outline.js";
import { type Token, tokenize, topLevel } from "../tokens.js";
import { type Import, type Importer, readAll, readImport } from "./imports.js";
import { dottedName, isDecorated, spell, splitAt } from "./signatures.js";

/** A module, class, function or variable, under the name and in the place of its definition. */
export interface Item {
  kind: "module" | "class" | "function" | "variable";
  name: string;
  module: Module;
  parent?: Item;
  range: Range;
  /** A function has several if it is overloaded, or defined in each branch of an `if`. */
  definitions: Definition[];
  /** A docstring that is not the first statement of a definition. */
  assignedText?: MappedText;
  members: Map<string, Item>;
  annotation?: string;
  value?: Token[];
}

export class Module implements Importer {
  readonly source: MappedText;
  readonly item: Item;
  /** A name has several under `try` and `except ImportError`. */
  readonly imports = new Map<string, Import[]>();
  /** The modules of `from … import *`. */
  readonly stars: string[] = [];
  /** Names, and other modules whose `__all__` is part of this one's. */
  all?: Importer["all"];
  allIsComputed = false;
  readonly unclosed: Token | undefined;

  constructor(
    readonly name: string,
    readonly isPackage: boolean,
    file: SourceFile,
  ) {
    this.source = MappedText.of(file);
    const { statements, unclosed } = tokenize(this.source.text);
    const definition = outline(statements, this.source.text.length);
    const range = { start: 0, end: definition.docstring?.at(-1)?.end ?? 0 };
    this.unclosed = unclosed;
    this.item = { kind: "module", name, module: this, range, definitions: [definition], members: new Map() };
    readBody(definition, this.item);
  }
}

const COMPOUND = new Set(["if", "elif", "else", "try", "except", "finally", "with", "for", "while"]);

/** The simple statements of a body, also those after `if x:` or `;` on one line. */
function simpleStatements({ statements }: Definition): Token[][] {
  return statements.flatMap(({ tokens }) => {
    const colon = COMPOUND.has(tokens[0]?.text ?? "") ? (topLevel(tokens, ":")[0] ?? tokens.length) : -1;
    return colon === tokens.length - 1 ? [tokens.slice(0, 1)] : splitAt(tokens.slice(colon + 1), ";");
  });
}

function memberOf(parent: Item, name: string, kind: Item["kind"], range: Range): Item {
  const known = parent.members.get(name);
  // `f = decorate(f)` leaves f the function that it was.
  if (known && (known.kind === kind || kind === "variable")) return known;
  const item = { kind, name, module: parent.module, parent, range, definitions: [], members: new Map() };
  parent.members.set(name, item);
  return item;
}

/** Sphinx's `#:` comments: the lines above an assignment, or the rest of its own. */
function markedComment(source: MappedText, { start, end }: Range): MappedText | undefined {
  const { text } = source;
  const lineStart = (offset: number): number => (offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0);
  const commentAt = (offset: number): Range | undefined => {
    const pattern = /([ \t]*#: ?)[^\n]*/y;
    pattern.lastIndex = offset;
    const [whole, marker = ""] = pattern.exec(text) ?? [];
    return whole ? { start: offset + marker.length, end: offset + whole.length } : undefined;
  };
  const lines: Range[] = [];
  for (let at = lineStart(start); at > 0; ) {
    at = lineStart(at - 1);
    const line = commentAt(at);
    if (!line) break;
    lines.push(line);
  }
  const trailing = commentAt(end);
  if (trailing) return withoutGutters(source, [trailing]);
  return lines.length > 0 ? withoutGutters(source, lines.reverse()) : undefined;
}

/** `x = 1`, `x: int`, `x = y = 1`, `type X = int`; with `receiver`, only the likes of `self.x = 1`. */
function readAssignment(statement: Token[], scope: Item, receiver?: string): Item[] {
  const isAlias = statement[0]?.text === "type" && statement[1]?.kind === "name";
  const tokens = isAlias ? statement.slice(1) : statement;
  const range = { start: statement[0]?.start ?? 0, end: statement.at(-1)?.end ?? 0 };
  const lambda = tokens.findIndex(({ text }) => text === "lambda");
  const signs = topLevel(tokens, "=").filter((at) => lambda < 0 || at < lambda);
  const value = tokens.slice((signs.at(-1) ?? tokens.length) + 1);
  const targets = signs.length > 0 ? splitAt(tokens.slice(0, signs.at(-1)), "=") : [tokens];

  return targets.flatMap((target) => {
    const path = dottedName(target);
    const rest = target.slice(2 * path.length - 1);
    const annotated = rest[0]?.text === ":";
    if (path.length === 0 || (!annotated && signs.length === 0)) return [];
    if (path.at(-1) === "__doc__" && !receiver) return assignDocstring(path, value, scope);
    if (rest[0]?.text === "," && !receiver) {
      const names = splitAt(target, ",").filter((each) => each.length === 1);
      return names.map(([name]) => memberOf(scope, name?.text ?? "", "variable", range));
    }
    const isOwn = receiver ? path.length === 2 && path[0] === receiver : path.length === 1;
    if (!isOwn || (rest.length > 0 && !annotated && !isAlias)) return [];
    const item = memberOf(scope, path.at(-1) ?? "", "variable", range);
    if (item.kind !== "variable") return [];
    if (annotated || isAlias) item.annotation = isAlias ? "TypeAlias" : spell(rest.slice(1));
    if (!receiver && value.length > 0) item.value ??= value;
    return [item];
  });
}

function assignDocstring(path: readonly string[], value: readonly Token[], scope: Item): [] {
  const owner = path.slice(0, -1).reduce<Item | undefined>((item, name) => item?.members.get(name), scope);
  const literals = textLiterals(value) ?? textLiterals(scope.members.get(spell(value))?.value ?? []);
  if (owner && literals) owner.assignedText = stringValue(scope.module.source, literals);
  return [];
}

function readStatements(body: Definition, scope: Item, receiver?: string): void {
  const { module } = scope;
  const afterDefinition = body.children.map(({ start }) => start).reverse();
  let assigned: Item[] = [];
  for (const tokens of simpleStatements(body)) {
    const range = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
    while ((afterDefinition.at(-1) ?? Number.POSITIVE_INFINITY) < range.start) {
      afterDefinition.pop();
      assigned = [];
    }
    const literals = textLiterals(tokens);
    if (literals) for (const item of assigned) item.assignedText = stringValue(module.source, literals);
    assigned = [];
    const first = tokens[0]?.text;
    if (scope.kind === "module" && (first === "import" || first === "from")) readImport(tokens, module);
    else if (scope.kind === "module" && first === "__all__") readAll(tokens, module);
    else assigned = readAssignment(tokens, scope, receiver);
    for (const item of assigned) item.assignedText ??= markedComment(module.source, range);
  }
}

function readBody(body: Definition, scope: Item): void {
  for (const definition of body.children) {
    if (isDecorated(definition, "setter", "deleter")) continue;
    const item = memberOf(scope, definition.name, definition.kind, definition);
    item.definitions.push(definition);
    if (item.kind === "class") readBody(definition, item);
  }
  readStatements(body, scope);
  const initializer = scope.kind === "class" ? scope.members.get("__init__")?.definitions.at(-1) : undefined;
  if (initializer) readStatements(initializer, scope, "self");
}
