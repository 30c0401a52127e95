import type { Root } from "mdast";
import type { SiteContext } from "./context.js";
import type { Draft } from "./draft.js";
import { type Spot } from "./passage.js";
/** Scans a tree that is, or will be, part of the draft. Nodes without a position are placed at `spot`. */
export declare function scan(tree: Root, spot: Spot, draft: Draft, context: SiteContext): void;
