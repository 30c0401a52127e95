import type { Root } from "mdast";
export declare const packTree: (tree: Root) => string;
export declare const unpackTree: (text: string) => Root;
