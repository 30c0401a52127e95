// GAPDoc's elements as a Markdown tree.
import type { BlockContent, ListItem, PhrasingContent, Root, TableRow } from "mdast";
import { withTrimmedEnds } from "../../../text/markup/phrasing.js";
import { type Positioner, positioner } from "../../../text/markup/positions.js";
import { indentOf, isBlank } from "../../../text/text.js";
import { optionalReference, text } from "../../docstring-nodes.js";
import { withoutBlankEnd } from "../../transcripts.js";
import { isElement, parseXml, textOf, type XmlElement, type XmlNode } from "../xml.js";

/** The elements that declare something, and GAPDoc's word for each. `Ref` has attributes of the same names. */
export const DECLARATIONS = new Map([
  ["Func", "Function"],
  ["Oper", "Operation"],
  ["Constr", "Constructor"],
  ["Meth", "Method"],
  ["Attr", "Attribute"],
  ["Prop", "Property"],
  ["Filt", "Filter"],
  ["Var", "Variable"],
  ["Fam", "Family"],
  ["InfoClass", "Info class"],
]);

const BLOCKS = ["P", "Par", "List", "Enum", "Table", "Example", "Log", "Listing", "Verb", "Display"];
const HIDDEN = ["Index", "Label", "Ignore", "Heading", ...DECLARATIONS.keys()];

const oneLine = (value: string): string => value.replace(/[ \t\n]+/g, " ");
const code = (value: string): PhrasingContent => ({ type: "inlineCode", value: oneLine(value).trim() });

/** Of the alternatives, those for a web page that shows maths are wanted; but raw HTML has a plain twin. */
function isShown({ attributes, children }: XmlElement): boolean {
  const [only, not] = [attributes.get("Only"), attributes.get("Not")];
  const forWeb = (formats: string): boolean => /\bHTML\b/.test(formats) && !/\bnoMathJax\b/.test(formats);
  const isRaw = children.some((child) => /<\/?[a-z]/.test(textOf(child)));
  if (only === undefined) return !forWeb(not ?? "");
  return !isRaw && forWeb(only);
}

/** The children of an element, with each `Alt` that applies in place of itself. */
const contentOf = (nodes: readonly XmlNode[]): XmlNode[] =>
  nodes.flatMap((node) => {
    if (node.kind !== "element") return node.kind === "comment" ? [] : [node];
    if (node.name === "Alt") return isShown(node) ? contentOf(node.children) : [];
    return HIDDEN.includes(node.name) ? [] : [node];
  });

function texOf(nodes: readonly XmlNode[]): string {
  const pieces = contentOf(nodes).map((node) => {
    if (node.kind !== "element") return node.value;
    const inner = texOf(node.children);
    return node.name === "M" || /[\\^{ ]/.test(inner)
      ? `{${inner}}`
      : `{\\mathit{${inner.replaceAll("_", "\\_")}}}`;
  });
  return oneLine(pieces.join("")).trim();
}

function codeLines(element: XmlElement): string {
  const lines = withoutBlankEnd(textOf(element).split("\n"));
  const shown = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => !isBlank(line)),
    ),
  );
  const width = shown.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line).length)),
    80,
  );
  return shown.map((line) => line.slice(width)).join("\n");
}

/** GAP's own manuals are in scope too, so a name that the project lacks is no error. */
function reference({ attributes }: XmlElement): PhrasingContent {
  const name = [...DECLARATIONS.keys()].map((kind) => attributes.get(kind)).find(Boolean);
  const title = ["Text", "Sect", "Subsect", "Chap", "Appendix", "Label"]
    .map((key) => attributes.get(key))
    .find(Boolean);
  if (name === undefined) return { type: "emphasis", children: [text(title ?? "")] };
  if (attributes.has("BookName")) return code(name);
  return optionalReference(name, code(name));
}

class Converter {
  constructor(private readonly at: Positioner) {}

  blocks(nodes: readonly XmlNode[]): BlockContent[] {
    const runs: (XmlElement | XmlNode[])[] = [];
    for (const node of contentOf(nodes)) {
      const last = runs.at(-1);
      if (isElement(node, ...BLOCKS)) runs.push(node);
      else if (Array.isArray(last)) last.push(node);
      else runs.push([node]);
    }
    return runs.flatMap((run) =>
      Array.isArray(run) ? this.#paragraph(run) : this.#block(run).map((block) => this.at(run, block)),
    );
  }

  #paragraph(nodes: readonly XmlNode[]): BlockContent[] {
    const children = this.#trimmed(nodes);
    const range = { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
    return children.length > 0 ? [this.at(range, { type: "paragraph", children })] : [];
  }

  #trimmed(nodes: readonly XmlNode[]): PhrasingContent[] {
    return withTrimmedEnds(this.#inline(nodes));
  }

  #block(element: XmlElement): BlockContent[] {
    const { name, children, attributes } = element;
    if (name === "P" || name === "Par") return this.blocks(children);
    if (name === "Display") return [{ type: "math", value: texOf(children) }];
    if (name === "Table") return this.#table(element);
    if (name === "List" || name === "Enum") {
      if (!isShown({ ...element, children: [] })) return [];
      return [{ type: "list", ordered: name === "Enum", spread: false, children: this.#items(element) }];
    }
    const isGap = name === "Example" || name === "Log" || /^gap/i.test(attributes.get("Type") ?? "");
    return [{ type: "code", lang: isGap ? "gap" : undefined, value: codeLines(element) }];
  }

  /** A `Mark` is the term of the `Item` that follows it. */
  #items(list: XmlElement): ListItem[] {
    const parts = contentOf(list.children).filter((child) => isElement(child, "Mark", "Item"));
    return parts.flatMap((item, index): ListItem[] => {
      if (item.name === "Mark") return [];
      const mark = parts[index - 1];
      const children = this.blocks(item.children);
      if (mark?.name === "Mark") {
        const term: PhrasingContent = { type: "strong", children: this.#trimmed(mark.children) };
        if (children[0]?.type === "paragraph") children[0].children.unshift(term, text(" – "));
        else children.unshift({ type: "paragraph", children: [term] });
      }
      return [this.at(item, { type: "listItem", spread: children.length > 1, children })];
    });
  }

  #table({ children, attributes }: XmlElement): BlockContent[] {
    const named = (nodes: XmlNode[], name: string): XmlElement[] =>
      nodes.filter((node) => isElement(node, name));
    const rows = named(children, "Row").map(
      (row): TableRow => ({
        type: "tableRow",
        children: named(row.children, "Item").map((cell) => ({
          type: "tableCell",
          children: this.#trimmed(cell.children),
        })),
      }),
    );
    const letters = attributes.get("Align")?.match(/[lcr]/g) ?? [];
    const align = letters.map((letter) => (letter === "l" ? "left" : letter === "c" ? "center" : "right"));
    const caption = named(children, "Caption").flatMap((each) => this.blocks(each.children));
    return rows.length > 0 ? [{ type: "table", align, children: rows }, ...caption] : caption;
  }

  #inline(nodes: readonly XmlNode[]): PhrasingContent[] {
    const result: PhrasingContent[] = [];
    for (const node of contentOf(nodes)) {
      for (const each of node.kind === "element" ? this.#phrase(node) : [text(oneLine(node.value))]) {
        const last = result.at(-1);
        if (each.type !== "text" || last?.type !== "text")
          result.push(each.position ? each : this.at(node, each));
        else last.value += each.value === " " && last.value.endsWith(" ") ? "" : each.value;
      }
    }
    return result;
  }

  #phrase(element: XmlElement): PhrasingContent[] {
    const { name, children, attributes } = element;
    if (name === "Ref") return [reference(element)];
    if (["C", "Code", "K", "Keyword", "F", "File"].includes(name)) return [code(textOf(element))];
    if (["A", "Arg", "E", "Emph"].includes(name))
      return [{ type: "emphasis", children: this.#trimmed(children) }];
    if (name === "B" || name === "Button") return [{ type: "strong", children: this.#trimmed(children) }];
    if (name === "M" || name === "Math") return [{ type: "inlineMath", value: texOf(children) }];
    if (name === "Q" || name === "Quoted") return [text("“"), ...this.#inline(children), text("”")];
    if (name === "Br") return [{ type: "break" }];
    if (name === "Cite")
      return [text(`[${[attributes.get("Key"), attributes.get("Where")].filter(Boolean).join(", ")}]`)];
    return ["URL", "Homepage", "Email"].includes(name) ? this.#link(element) : this.#inline(children);
  }

  #link(element: XmlElement): PhrasingContent[] {
    const { name, children, attributes } = element;
    const address = textOf(children.find((child) => isElement(child, "Link")) ?? element).trim();
    const label = children.find((child) => isElement(child, "LinkText"));
    const shown = label ? this.#trimmed(label.children) : [text(attributes.get("Text") ?? address)];
    const url = name === "Email" ? `mailto:${address}` : address;
    return /^(https?|ftp|mailto):/.test(url) ? [{ type: "link", url, children: shown }] : shown;
  }
}

/** The `Returns` and the `Description` of the `ManSection` that is this text. */
export function parseManSection(source: string): Root {
  const at = positioner(source);
  const converter = new Converter(at);
  const parts = parseXml(source).flatMap((section) => (section.kind === "element" ? section.children : []));
  const children = parts.flatMap((part): BlockContent[] => {
    if (!isElement(part, "Returns", "Description")) return [];
    const blocks = converter.blocks(part.children);
    const [first] = blocks;
    if (part.name === "Returns" && first?.type === "paragraph")
      first.children.unshift({ type: "strong", children: [text("Returns:")] }, text(" "));
    return blocks;
  });
  return at({ start: 0, end: source.length }, { type: "root", children });
}
