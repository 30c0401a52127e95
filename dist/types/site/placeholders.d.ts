import type { Html, Nodes, Parents } from "mdast";
/** Whether what CommonMark read as a tag names no common element. */
export declare function isPlaceholder(html: string): boolean;
export declare function asText({ value, position }: Html, parent: Parents): Nodes;
