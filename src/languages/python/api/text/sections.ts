// Google's and NumPy's sections and reST's field lists, which all come out alike.
import type { PhrasingContent } from "mdast";
import { capitalized } from "../../../../base/words.js";
import { isBlank, type Line } from "../../../../text/text.js";
import {
  type Block,
  described,
  isNote,
  listOf,
  note,
  optionalReference,
  text,
} from "../../../docstring-nodes.js";
import { type BlockReader, Cursor, from, isIndented, outdented, type Parser } from "./lines.js";
import { sectionHeading } from "./nodes.js";

export type Layout = "named" | "typed" | "errors" | "references" | "prose";

const SECTIONS: [RegExp, Layout][] = [
  [/^((keyword |other )?(args|arguments|parameters|params)|attributes|methods)$/, "named"],
  [/^(returns?|yields?|receives?)$/, "typed"],
  [/^(raises?|warns)$/, "errors"],
  [/^see also$/, "references"],
  [/^(examples?|notes|references|usage)$/, "prose"],
];

export function layoutOf(title: string): Layout | undefined {
  const name = title.toLowerCase();
  return SECTIONS.find(([pattern]) => pattern.test(name))?.[1] ?? (isNote(name) ? "prose" : undefined);
}

const UNDERLINE = /^([-=~^"'*+#])\1{2,}\s*$/;
const NAME = /^[\p{L}_][\p{L}\p{N}_.]*$/u;
export const GOOGLE_ENTRY =
  /^((?:\\?\*){0,2}[\p{L}\p{N}_.]+(?:, ?[\p{L}\p{N}_*]+)*)(?: ?\((.*?)\))? ?:(?: |$)/u;
export const GOOGLE_TYPE =
  /^((?:[\w.]+(?:\[[^:]{0,200}\])?(?: \| | or | of |(?=:))){1,4}|:\w+:`[^`]+`):(?: |$)/;
export const FIELD = /^:([a-zA-Z][^:`\n]*(?::\w+:`[^`]*`[^:`\n]*)?):(?: |$)/;

export const isGoogleHeader = (line: string): boolean =>
  line.trimEnd().endsWith(":") && layoutOf(line.trim().slice(0, -1)) !== undefined;

export const isUnderlined = (line: string, below: string): boolean =>
  /^\S/.test(line) && !UNDERLINE.test(line) && UNDERLINE.test(below);

export const isField = (line: string): boolean => FIELD.test(line);

const code = (value: string): PhrasingContent => ({
  type: "inlineCode",
  value: value.replaceAll("\\*", "*"),
});

/** A type is code, unless it has markup of its own. */
function typeNodes(type: Line | undefined, parser: Parser): PhrasingContent[] {
  if (!type || isBlank(type.text)) return [];
  return type.text.includes("`") ? parser.inline(type) : [code(type.text.trim())];
}

function termOf(name: string, type: PhrasingContent[]): PhrasingContent[] {
  if (name === "") return type;
  const term: PhrasingContent = { type: "strong", children: [code(name)] };
  return type.length > 0 ? [term, text(" ("), ...type, text(")")] : [term];
}

const part = (line: Line, start: number, length: number): Line => {
  const rest = from(line, start);
  return { text: rest.text.slice(0, length), start: rest.start, end: rest.start + length };
};

const referenceTo = (name: Line, parser: Parser): PhrasingContent[] =>
  NAME.test(name.text)
    ? [parser.at(name, optionalReference(name.text, code(name.text)))]
    : parser.inline(name);

/** `name : type`, or a type alone, above its indented description. */
function numpyEntry(cursor: Cursor, layout: Layout, parser: Parser): Block[] | undefined {
  const line = cursor.peek();
  const colon = line.text.search(/ :( |$)|(?<=^[\w*]{1,60}): /);
  const isTerm = isIndented(cursor.peek(1)) || colon > 0 || !/\s.*\s.*\s|[.:]$/.test(line.text.slice(0, 200));
  if (!isTerm || /^(>>>|\.\. |[-*] )/.test(line.text)) return undefined;
  const description = parser.blocks(cursor.takeItem(line.text.length));
  if (layout === "errors" && colon < 0) return described(referenceTo(line, parser), description);
  const name = colon > 0 ? line.text.slice(0, colon) : layout === "named" ? line.text : "";
  const type = name === "" ? line : from(line, name.length + 2);
  return described(termOf(name, typeNodes(type, parser)), description);
}

/** `name (type): description`, which goes on in indented lines. */
function googleEntry(cursor: Cursor, layout: Layout, parser: Parser): Block[] | undefined {
  const line = cursor.peek();
  const [head, name = "", type] = GOOGLE_ENTRY.exec(line.text) ?? [];
  if (!head) return undefined;
  const typeLine = type === undefined ? undefined : part(line, head.indexOf("(") + 1, type.length);
  const term =
    layout === "errors"
      ? referenceTo(part(line, 0, name.length), parser)
      : termOf(name, typeNodes(typeLine, parser));
  return described(term, parser.blocks(cursor.takeItem(head.length)));
}

/** `a, b` or `a : why`. */
function referenceEntry(cursor: Cursor, _layout: Layout, parser: Parser): Block[] | undefined {
  const line = cursor.peek();
  const [head, list = ""] =
    /^((?:(?:[\w.]+|:[\w:]+:`[^`]+`)(?:, ?|(?= ?:| - |\s*$)))+)(?: ?:(?: |$)| - |\s*$)/.exec(line.text) ?? [];
  if (!head) return undefined;
  const term = Array.from(list.matchAll(/[^\s,]+/g)).flatMap(({ 0: name, index }) => [
    ...(index > 0 ? [text(", ")] : []),
    ...referenceTo(part(line, index, name.length), parser),
  ]);
  return described(term, parser.blocks(cursor.takeItem(head.length)));
}

/** The entries at the start of a section, and then whatever else it holds. */
function entries(lines: Line[], layout: Layout, entry: typeof numpyEntry, parser: Parser): Block[] {
  const cursor = new Cursor(lines);
  const items: Block[][] = [];
  while (layout !== "prose" && !cursor.done) {
    const item = (layout === "references" ? referenceEntry : entry)(cursor, layout, parser);
    if (!item) break;
    items.push(item);
  }
  const rest = parser.blocks(lines.slice(cursor.at));
  const terms = items.map(([only, ...more]) =>
    only?.type === "paragraph" && more.length === 0 ? only.children : [],
  );
  if (layout === "references" && items.length > 0 && terms.every((term) => term.length === 1)) {
    const children = terms.flat().flatMap((node, at) => (at > 0 ? [text(", "), node] : [node]));
    return [{ type: "paragraph", children }, ...rest];
  }
  return items.length > 0 ? [listOf(items), ...rest] : rest;
}

function section(title: string, line: Line, body: Block[], parser: Parser): Block[] {
  const name = title.toLowerCase();
  if (isNote(name)) return [parser.at(line, note(name, body))];
  return [
    sectionHeading(/^(args|arguments|params)$/.test(name) ? "Parameters" : title, line, parser),
    ...body,
  ];
}

export const readGoogleSection: BlockReader = (cursor, parser) => {
  const line = cursor.peek();
  if (!isGoogleHeader(line.text) || !isIndented(cursor.peekFilled(1))) return undefined;
  const title = line.text.trim().slice(0, -1);
  const layout = layoutOf(title) ?? "prose";
  const lines = cursor.takeItem(line.text.length);
  const [head, type = ""] = (layout === "typed" && GOOGLE_TYPE.exec(lines[0]?.text ?? "")) || [];
  if (layout !== "typed") return section(title, line, entries(lines, layout, googleEntry, parser), parser);
  if (!head || !lines[0]) return section(title, line, parser.blocks(lines), parser);
  const inner = new Cursor(lines);
  const description = parser.blocks([...inner.takeItem(head.length), ...lines.slice(inner.at)]);
  return section(
    title,
    line,
    described(typeNodes(part(lines[0], 0, type.length), parser), description),
    parser,
  );
};

/** A NumPy section, or any other heading of reST. */
export const readUnderlinedSection: BlockReader = (cursor, parser) => {
  const overlined = UNDERLINE.test(cursor.peek().text) && cursor.peek(2).text === cursor.peek().text;
  if (!overlined && !isUnderlined(cursor.peek().text, cursor.peek(1).text)) return undefined;
  if (overlined) cursor.next();
  const line = cursor.next();
  cursor.next();
  const title = line.text.trim().replace(/:$/, "");
  const layout = layoutOf(title);
  if (!layout) return [parser.at(line, { type: "heading", depth: 4, children: parser.inline(line) })];
  const lines = outdented(cursor.take(({ text }) => !isUnderlined(text, cursor.peek(1).text)));
  return section(title, line, entries(lines, layout, numpyEntry, parser), parser);
};

export const FIELD_TITLES: [RegExp, string][] = [
  [/^(param|parameter|arg|argument|key|keyword|kwarg|type)$/, "Parameters"],
  [/^([ic]?var|vartype)$/, "Attributes"],
  [/^(returns?|rtype)$/, "Returns"],
  [/^(yields?|ytype)$/, "Yields"],
  [/^(raises?|except|exception)$/, "Raises"],
];

interface Field {
  /** The line up to its description. */
  head: string;
  /** The first word between the colons, and the rest. */
  field: string;
  words: string[];
  body: Line[];
  /** The title of its section, if it is one of the usual fields. */
  known: string | undefined;
  title: string;
}

export function takeField(cursor: Cursor): Field {
  const [head = "", label = ""] = FIELD.exec(cursor.peek().text) ?? [];
  const [field = "", ...words] = label.trim().split(" ");
  const known = FIELD_TITLES.find(([pattern]) => pattern.test(field))?.[1];
  return {
    head,
    field,
    words,
    body: cursor.takeItem(head.length),
    known,
    title: known ?? capitalized(label),
  };
}

type FieldEntry = { term?: PhrasingContent[]; type?: Line; description?: Line[] };

/** `:param int x: …`, with `:type x:` and `:rtype:` joined to what they describe. */
export const readFields: BlockReader = (cursor, parser) => {
  const first = cursor.peek();
  const groups = new Map<string, Map<string, FieldEntry>>();
  for (let line = first; isField(line.text); line = cursor.peek()) {
    const { field, words, body, known, title } = takeField(cursor);
    if (field === "meta") continue;
    const group = groups.get(title) ?? new Map<string, FieldEntry>();
    const name = known && title !== "Raises" ? (words.pop() ?? "") : `${group.size}`;
    const entry = group.get(name) ?? {};
    groups.set(title, group.set(name, entry));
    const argument = part(line, field.length + 2, words.join(" ").length);
    if (known && field.endsWith("type")) entry.type = body[0];
    else entry.description = body;
    if (!known || title === "Raises") entry.term = known ? referenceTo(argument, parser) : [];
    else if (words.length > 0) entry.type = argument;
  }
  if (cursor.peek() === first) return undefined;
  return [...groups].flatMap(([title, group]) => {
    const items = Array.from(group, ([name, { term, type, description = [] }]) =>
      described(term ?? termOf(name, typeNodes(type, parser)), parser.blocks(description)),
    );
    const isList = items.length > 1 || /^(Parameters|Attributes|Raises)$/.test(title);
    return [sectionHeading(title, first, parser), ...(isList ? [listOf(items)] : items.flat())];
  });
};
