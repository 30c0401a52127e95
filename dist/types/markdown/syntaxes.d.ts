import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import type { MarkdownOptions } from "./parse.js";
/** An extension of CommonMark. Each one slows the parser, so it is on only for a text that can use it. */
export interface Syntax {
    name: string;
    isUsedBy(text: string, options: MarkdownOptions): boolean;
    load(): Promise<[TokenExtension | ((text: string) => TokenExtension), NodeExtension]>;
}
export declare const syntaxesFor: (text: string, options: MarkdownOptions) => Syntax[];
