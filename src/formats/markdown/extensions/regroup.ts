// Turns the headings and list items that `Rewrite` made into the nodes that they stand for.
import type { Heading, List, ListItem, Nodes, Paragraph, Root, RootContent } from "mdast";
import { LIMITS } from "../../../base/limits.js";
import type { Admonition, Box } from "../../../model/nodes.js";
import { titleOf } from "../../../text/markup/slugs.js";
import { rangeOf, walk } from "../../../text/markup/walk.js";
import { lastAtOrBefore } from "../../../text/text.js";
import type { TransformContext } from "./extension.js";
import { splitIntoLines } from "./phrases.js";
import type { Change, Mark, Rewritten } from "./rewrite.js";

type Marks = ReadonlyMap<number, Mark>;

const HOLDS_BLOCKS = new Set(["root", "blockquote", "listItem", "admonition", "footnoteDefinition"]);

/** The marks that the parser read as something else, such as raw HTML, and any change within code. */
export function mistakenChanges(tree: Root, { text, marks, made }: Rewritten): Set<Change> {
  const missing = new Set(marks.values());
  const mistaken = new Set<Change>();
  walk(tree, (node) => {
    const { start, end } = rangeOf(node);
    const mark = node.type === "heading" || node.type === "listItem" ? marks.get(start) : undefined;
    if (mark) missing.delete(mark);
    if (node.type === "code") {
      // The line that opens a fence is no part of its code.
      const from = start + (/^(```|~~~).*\n?/.exec(text.text.slice(start, end))?.[0].length ?? 0);
      const first = lastAtOrBefore(made.length, (at) => made[at]?.offset ?? 0, from - 1);
      for (let at = Math.max(0, first), each = made[at]; each && each.offset <= end; each = made[++at])
        if (each.offset >= from) mistaken.add(each.change);
    }
    return node.type !== "paragraph";
  });
  for (const { change } of made) if (change.mark && missing.has(change.mark)) mistaken.add(change);
  return mistaken;
}

function titled<N extends Admonition | Box>(template: N, heading: Heading | undefined): N {
  const node: N = { ...template, position: heading?.position, children: [] };
  if (node.type !== "admonition" || !heading?.children.length) return node;
  node.title = titleOf(heading);
  if (heading.children.some(({ type }) => type !== "text") || node.title.includes(":"))
    node.children.push({
      type: "paragraph",
      children: heading.children,
      position: heading.position,
      data: { isTitle: true },
    });
  return node;
}

const box = (tag: string, children: RootContent[]): Box => ({
  type: "box",
  tag,
  children: children as Box["children"],
});

/** Each line of the paragraph is a term. */
const termsOf = ({ children, position }: Paragraph): Box[] =>
  splitIntoLines(children).map((term) => box("dt", [{ type: "paragraph", children: term, position }]));

function addDefinition({ children }: ListItem, siblings: RootContent[]): void {
  const last = siblings.at(-1);
  const terms = last?.type === "paragraph" ? termsOf(siblings.pop() as Paragraph) : [];
  const before = siblings.at(-1);
  const entries = [...terms, box("dd", children)];
  if (before?.type === "box" && before.tag === "dl") before.children.push(...entries);
  else siblings.push(box("dl", entries));
}

function addList(list: List, siblings: RootContent[], marks: Marks): void {
  let run: List | undefined;
  for (const item of list.children) {
    const mark = marks.get(rangeOf(item).start);
    if (mark?.role === "indented") {
      const [heading, ...body] = item.children;
      const node = titled(mark.node, heading as Heading);
      siblings.push({ ...node, children: [...node.children, ...body] });
    } else if (mark?.role === "margin") siblings.push(...item.children);
    else if (mark) addDefinition(item, siblings);
    else if (run) run.children.push(item);
    else {
      run = { ...list, children: [item] };
      siblings.push(run);
    }
    if (mark) run = undefined;
  }
}

function regrouped(children: readonly RootContent[], marks: Marks, context: TransformContext): RootContent[] {
  const top: RootContent[] = [];
  const open: { closer: string; children: RootContent[] }[] = [];
  for (const child of children) {
    const siblings = open.at(-1)?.children ?? top;
    const mark = child.type === "heading" ? marks.get(rangeOf(child).start) : undefined;
    if (child.type === "list") addList(child, siblings, marks);
    else if (mark?.role === "leaf") siblings.push({ ...mark.node, position: child.position });
    else if (mark?.role === "close") {
      const at = mark.closesOutermost
        ? open.findIndex(({ closer }) => closer.length <= mark.closer.length)
        : open.findLastIndex(({ closer }) => closer === mark.closer);
      open.splice(at < 0 ? Math.max(0, open.length - 1) : at);
    } else if (mark?.role === "open") {
      const node =
        mark.node && open.length < LIMITS.nestingDepth / 10 ? titled(mark.node, child as Heading) : undefined;
      if (node) siblings.push(node);
      if (mark.unknown) context.cannotRender(rangeOf(child), mark.unknown);
      open.push({ closer: mark.closer, children: node?.children ?? siblings });
    } else siblings.push(child);
  }
  return top;
}

export function regroup(node: Nodes, marks: Marks, context: TransformContext): void {
  if (!("children" in node) || (node.type !== "list" && !HOLDS_BLOCKS.has(node.type))) return;
  for (const child of node.children) regroup(child, marks, context);
  if (node.type !== "list") Object.assign(node, { children: regrouped(node.children, marks, context) });
}
