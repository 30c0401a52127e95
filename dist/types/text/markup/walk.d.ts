import type { Nodes, Parents } from "mdast";
import type { Range } from "../text.js";
/** Visits a node and then its descendants, in order. Return `false` to skip a node's children. */
export declare function walk(node: Nodes, visit: (node: Nodes, parent: Parents | undefined) => unknown, parent?: Parents): void;
/** The node's offsets in the text that was parsed. */
export declare const rangeOf: ({ position }: Nodes) => Range;
/** Where a piece of a node's value is written. If escapes hide it, the node's own range. */
export declare function rangeIn(text: string, node: Nodes, written: string): Range;
