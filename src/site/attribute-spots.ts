import type { Html } from "mdast";
import type { Raw } from "../model/nodes.js";
import { fenceOf } from "../text/markup/fences.js";
import { lastAtOrBefore, linesOf, type Range } from "../text/text.js";
import type { Placed } from "./draft.js";
import { type Spot, spotIn } from "./passage.js";

/** Tells where a range of a node's HTML was written. */
export function spotFinder({ node, spot }: Placed<Html | Raw>): (range: Range) => Spot {
  const { passage } = spot;
  const { value, position } = node;
  if (!position) return () => spot;
  const fence = node.type === "raw" ? fenceOf({ type: "code", value, position }, passage.text) : undefined;
  if (fence) return (range) => spotIn(passage, fence.content, range);
  // Each line of the value is the end of a line of the source, after any gutter.
  const lines = linesOf(value);
  const written = linesOf(passage.text.text.slice(spot.start, spot.end));
  return ({ start, end }) => {
    const at = lastAtOrBefore(lines.length, (index) => lines[index]?.start ?? 0, start);
    const shift = spot.start + (written[at]?.end ?? 0) - (lines[at]?.end ?? 0);
    return { passage, start: start + shift, end: end + shift };
  };
}
