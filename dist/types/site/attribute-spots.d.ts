import type { Html } from "mdast";
import { type Range } from "../source/text.js";
import type { Placed } from "./draft.js";
import type { Raw } from "./nodes.js";
import { type Spot } from "./passage.js";
/** Tells where a range of a node's HTML was written. */
export declare function spotFinder({ node, spot }: Placed<Html | Raw>): (range: Range) => Spot;
