import type { Root } from "mdast";
import type { MarkdownOptions } from "./options.js";
/** A new tree, whose `position` offsets are in `text`. See `refusal` for a text that is past a limit. */
export declare function parseMarkdown(text: string, options: MarkdownOptions): Promise<Root>;
