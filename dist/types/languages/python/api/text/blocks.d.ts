import type { Root } from "mdast";
/** Plain text, reST, and Google's or NumPy's style. Nothing is an error: what is not markup is text. */
export declare function parseStructured(source: string): Root;
