import type { Nodes } from "mdast";
import { LIMITS } from "../../../base/limits.js";
import { rangeOf } from "../../../text/markup/walk.js";
import { PastLimit, TOO_DEEP } from "./guards.js";

/** Where a window starts: at the start of a line. */
export interface Place {
  offset: number;
  linesAbove: number;
  /** Within a table, its first two lines. They stand in for as much of the text, and the numbers count them. */
  head: string;
}

export const TOP: Place = { offset: 0, linesAbove: 0, head: "" };

export const windowAt = (text: string, { offset, head }: Place, end: number): string =>
  head + text.slice(offset + head.length, end);

const HOLD_SPANS = new Set(["paragraph", "heading", "tableCell"]);
const NO_LEVEL = new Set(["list", "table", "tableRow"]);

/**
 * Moves positions from the window to the text, collects labels, and refuses a tree too deep to walk.
 * The levels of blocks, and those of the spans in a paragraph, are counted apart.
 */
export function settle(node: Nodes, by: Place, labels?: Set<string>, depth = 0): void {
  if (node.position && by.offset > 0) {
    const [start, end] = [node.position.start, node.position.end].map(({ line, column, offset = 0 }) => ({
      line: line + by.linesAbove,
      column,
      offset: offset + by.offset,
    }));
    if (start && end) node.position = { start, end };
  }
  if (node.type === "definition") labels?.add(node.identifier);
  if (node.type === "footnoteDefinition") labels?.add(`^${node.identifier}`);
  if (!("children" in node)) return;
  const level = HOLD_SPANS.has(node.type) ? 0 : depth + (NO_LEVEL.has(node.type) ? 0 : 1);
  if (level > LIMITS.nestingDepth) throw new PastLimit(TOO_DEEP, rangeOf(node).start);
  for (const child of node.children) settle(child, by, labels, level);
}
