import type { Nodes } from "mdast";
import type { Page } from "../model/site.js";
import { tagOf } from "./code/sessions.js";

/** The id by which a link can reach this node. */
export const idOf = (node: Nodes): string | undefined =>
  node.type === "heading" ? node.data?.id : "id" in node ? node.id : undefined;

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
