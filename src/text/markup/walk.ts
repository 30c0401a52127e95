import type { Nodes, Parents } from "mdast";
import type { Range } from "../text.js";

/** Visits a node and then its descendants, in order. Return `false` to skip a node's children. */
export function walk(
  node: Nodes,
  visit: (node: Nodes, parent: Parents | undefined) => unknown,
  parent?: Parents,
): void {
  if (visit(node, parent) === false) return;
  // An index, because this is the hottest loop of a build, and an iterator would double its time.
  const { children } = node as Partial<Parents>;
  for (let at = 0; children && at < children.length; at++)
    walk(children[at] as Nodes, visit, node as Parents);
}

/** The node's offsets in the text that was parsed. */
export const rangeOf = ({ position }: Nodes): Range => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
});

/** Where a piece of a node's value is written. If escapes hide it, the node's own range. */
export function rangeIn(text: string, node: Nodes, written: string): Range {
  const range = rangeOf(node);
  const at = text.slice(range.start, range.end).indexOf(written);
  return at < 0 ? range : { start: range.start + at, end: range.start + at + written.length };
}
