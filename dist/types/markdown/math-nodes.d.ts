import type { Extension } from "mdast-util-from-markdown";
import type { Dialect } from "../config/schema.js";
export declare const formulaNodes: (dialect: Dialect) => Extension;
/** In Julia's Markdown an even number of backticks holds a formula. */
export declare const backtickFormulaNodes: Extension;
export declare const mathFenceNodes: Extension;
