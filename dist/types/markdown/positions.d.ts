import type { Nodes } from "mdast";
import type { Range } from "../source/text.js";
/** Gives a node the position of a range, and returns it. */
export type Positioner = <N extends Nodes>(range: Range, node: N) => N;
/** For trees that are built from another markup than Markdown. */
export declare function positioner(text: string): Positioner;
