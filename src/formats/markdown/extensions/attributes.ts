// Attribute lists, such as `{#id .class key="value"}`, as Python-Markdown and markdown-it-attrs read them.
import type { Heading, Nodes, Paragraph, PhrasingContent, TableCell } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { walk } from "../../../text/markup/walk.js";
import type { Extension } from "./extension.js";
import { withoutCodeSpans } from "./rewrite.js";

type Attributes = Record<string, string>;

const ATTRIBUTE =
  /\s*(?:([#.])([^\s{}#"'=]+)|([a-z][\w:-]*)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?)(?=\s|$)/giy;
const AT_START = /^\{:?([^{}\n]{1,1000})\}/;
const AT_END = /(^|\s)\{:?([^{}\n]{1,1000})\}$/;
const FENCE_ID = /\{(?:[^{}"]* )?#([\w-]+)[ }]/;
const MOST_PIECES = 8;
const TAKES_ATTRIBUTES = /^(link|image|linkReference|imageReference|emphasis|strong|inlineCode|delete|span)$/;

/** Undefined if the text is something else, such as a set or a placeholder. */
function attributesIn(text: string, allowsBareWords: boolean): Attributes | undefined {
  const matches = [...text.matchAll(ATTRIBUTE)];
  const isWhole = matches.length > 0 && matches.map(([written]) => written).join("") === text.trimEnd();
  if (!isWhole || !(allowsBareWords || /(^|\s)([#.]|data-)|=/.test(text))) return undefined;
  const attributes = new Map<string, string>();
  for (const [, sign, name = "", key, double, single, bare] of matches) {
    if (key) attributes.set(key.toLowerCase(), double ?? single ?? bare ?? "");
    else if (sign === "#") attributes.set("id", name);
    else attributes.set("class", `${attributes.get("class") ?? ""} ${name.replaceAll(".", " ")}`.trim());
  }
  return Object.fromEntries(attributes);
}

function give(node: Nodes, attributes: Attributes): void {
  if (Object.keys(attributes).length > 0) node.data = { ...node.data, attributes };
}

/** A URL or a pair of underscores in a list is parsed as a node of its own. This makes the list one text again. */
function withWholeLists(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const whole: PhrasingContent[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as PhrasingContent;
    const isCut = at > 0 && node.type === "text" && /^\{[^{}]*=[^{}]*$/.test(node.value);
    const rest = isCut ? nodes.slice(at, at + MOST_PIECES).map((each) => textOf(each)) : [];
    const end = rest.findIndex((text) => text.includes("}"));
    const value = rest.slice(0, end + 1).join("");
    const isList = end > 0 && attributesIn(AT_START.exec(value)?.[1] ?? "", false);
    whole.push(isList ? { type: "text", value, position: node.position } : node);
    if (isList) at += end;
  }
  return whole;
}

function readInline(children: readonly PhrasingContent[]): PhrasingContent[] {
  return children.map((node, at) => {
    const next = children[at + 1];
    if (next?.type !== "text" || !(TAKES_ATTRIBUTES.test(node.type) || node.data?.fromShortcode)) return node;
    const [written = "", list = ""] = AT_START.exec(next.value) ?? [];
    const attributes = attributesIn(list, node.type.startsWith("link") || node.type.startsWith("image"));
    if (!attributes) return node;
    next.value = next.value.slice(written.length);
    const { id, ...others } = attributes;
    if (node.type !== "text") give(node, others);
    if (id === undefined) return node;
    const isEmpty = node.type === "link" && node.children.length === 0;
    return { type: "anchor", id, children: isEmpty ? [] : [node], position: node.position };
  });
}

function readBlock(node: Heading | Paragraph | TableCell): void {
  const last = node.children.at(-1);
  const match =
    last?.type === "text" && last.value.endsWith("}") ? AT_END.exec(last.value.slice(-1010)) : null;
  const attributes = match && attributesIn(match[2] ?? "", false);
  if (!match || !attributes || last?.type !== "text") return;
  last.value = last.value.slice(0, -match[0].length).trimEnd();
  const { id, ...others } = attributes;
  give(node, others);
  if (id === undefined) return;
  if (node.type === "heading") node.data = { ...node.data, customId: id };
  else node.children.unshift({ type: "anchor", id, children: [], position: node.position });
}

export const attributeLists: Extension = {
  // The underscore of `{target=_blank}` must open no emphasis.
  rewrite(lines, out) {
    for (const line of lines)
      for (const { index } of line.text.includes("){")
        ? withoutCodeSpans(line).matchAll(/(?<==["']?)_(?=[^{}]{0,200}\})/g)
        : [])
        out.insert(line.start + index, "\\");
  },
  transform: (tree) =>
    walk(tree, (node) => {
      const id = node.type === "code" ? FENCE_ID.exec(`${node.lang} ${node.meta}`)?.[1] : undefined;
      if (id !== undefined) node.data = { ...node.data, anchor: id };
      if (
        !("children" in node) ||
        !node.children.some((child) => child.type === "text" && child.value.includes("{"))
      )
        return;
      // An anchor around a node is walked too, and holds no text.
      Object.assign(node, { children: readInline(withWholeLists(node.children as PhrasingContent[])) });
      if (node.type === "heading" || node.type === "paragraph" || node.type === "tableCell") readBlock(node);
    }),
};
