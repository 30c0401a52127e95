import type { Nodes } from "mdast";
import type { Page } from "../site/model.js";
/** The id by which a link can reach this node. */
export declare const idOf: (node: Nodes) => string | undefined;
export declare function startsWithTitle({ tree }: Page): boolean;
export declare const isMath: (node: Nodes) => boolean;
/** The grammar that highlights a block of code, or a docstring's signature. */
export declare function grammarNeededBy(node: Nodes): string | undefined;
