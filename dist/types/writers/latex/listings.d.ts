import type { Code } from "mdast";
import type { DocstringNode, Output } from "../../site/nodes.js";
import type { Scope } from "./context.js";
/** A block of code, what an example printed, or a docstring's signatures. */
export declare function listing(node: Code | Output | DocstringNode, { chapter }: Scope): string;
