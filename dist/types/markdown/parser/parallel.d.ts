import type { Root } from "mdast";
import { type MarkdownOptions } from "../parse.js";
/** Threads take texts by adding to `next`, so that none waits for another to hand out work. */
export interface ParsingWork {
    texts: readonly string[];
    options: MarkdownOptions;
    next: Int32Array;
}
export type Parsed = (index: number, tree: Root, packed: () => string) => void;
/** Parses texts until none is left. */
export declare function takeTexts({ texts, options, next }: ParsingWork, deliver: (index: number, tree: Root) => unknown): Promise<void>;
/** Parses on up to `jobs` threads, this one included, and delivers the trees in any order. */
export declare function parseAll(texts: readonly string[], options: MarkdownOptions, jobs: number, deliver: Parsed): Promise<void>;
