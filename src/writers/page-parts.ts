import type { Nodes } from "mdast";
import type { Page } from "../site/model.js";

/** The id by which a link can reach this node. */
export const idOf = (node: Nodes): string | undefined =>
  node.type === "heading" ? node.data?.id : "id" in node ? node.id : undefined;

export function startsWithTitle({ tree }: Page): boolean {
  const [first] = tree.children;
  return first?.type === "heading" && first.depth === 1;
}
