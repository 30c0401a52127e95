import type { Code, InlineCode, Nodes } from "mdast";
import type { Output } from "../../../site/nodes.js";
import type { PageContext } from "./context.js";
export declare const preformatted: (html: string, tag: string) => string;
/** A line may end at a space or a hyphen, which makes a short flag such as `--dry-run` hard to read. */
export declare function inlineCode({ value }: InlineCode): string;
export declare function codeBlock(node: Code, page: PageContext): string;
export declare const output: ({ value }: Output) => string;
export declare const isTab: (node: Nodes | undefined) => node is Code;
/** Radio buttons, which switch the panels and obey the arrow keys without a script. */
export declare function tabs(blocks: readonly Code[], page: PageContext): string;
