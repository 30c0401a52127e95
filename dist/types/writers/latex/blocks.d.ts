import type { Nodes } from "mdast";
import type { Scope } from "./context.js";
/** `\section` and its kin. The contents and bookmarks get the plain text. */
export declare function titled(command: string, plain: string, rich: string): string;
export declare function blocks(nodes: readonly Nodes[], scope: Scope): string;
