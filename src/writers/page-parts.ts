import type { Nodes, PhrasingContent } from "mdast";
import type { Admonition } from "../model/nodes.js";
import type { Page } from "../model/site.js";
import { tagOf } from "./code/sessions.js";

/** The id by which a link can reach this node. */
export const idOf = (node: Nodes): string | undefined =>
  node.type === "heading" ? node.data?.id : "id" in node ? node.id : undefined;

/** An admonition's title, with its markup, and the rest of it. */
export function partsOf({ title, children }: Admonition): {
  label: PhrasingContent[];
  body: Admonition["children"];
} {
  const [first, ...rest] = children;
  if (first?.type === "paragraph" && first.data?.isTitle) return { label: first.children, body: rest };
  return { label: title === "" ? [] : [{ type: "text", value: title }], body: children };
}

export function startsWithTitle({ tree }: Page): boolean {
  const [first] = tree.children;
  return first?.type === "heading" && first.depth === 1;
}

export const isMath = (node: Nodes): boolean =>
  node.type === "math" || node.type === "inlineMath" || (node.type === "code" && tagOf(node) === "math");

/** The fence tag whose grammar highlights a block of code, or a docstring's signature. */
export function grammarNeededBy(node: Nodes): string | undefined {
  if (node.type === "docstring") return node.signatureTag ?? node.language;
  return node.type === "code" && !isMath(node) ? tagOf(node) : undefined;
}
