import type { Root } from "mdast";
/** `text` is what the tree was parsed from. */
export declare function packTree(tree: Root, text: string): string;
export declare function unpackTree(json: string, text: string): Root;
