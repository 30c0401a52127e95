import type { Nodes } from "mdast";
import type { Page } from "../site/model.js";
/** The id by which a link can reach this node. */
export declare const idOf: (node: Nodes) => string | undefined;
export declare function startsWithTitle({ tree }: Page): boolean;
