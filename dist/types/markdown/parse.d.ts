import type { Root } from "mdast";
import type { Dialect } from "../config/schema.js";
import type { RemarkPlugins } from "../plugins/remark.js";
import { type Refusal } from "./parser/guards.js";
export interface MarkdownOptions {
    dialect: Dialect;
    /** Only a page has front matter; a docstring does not. */
    frontMatter?: boolean;
    /** What remark plugins add to the parser. */
    added?: RemarkPlugins["syntax"];
}
declare module "mdast" {
    interface RootData {
        /** The text is past a limit, so the tree is empty. */
        refusal?: Refusal;
    }
}
/** A new tree, whose `position` offsets are in `text`. See `refusal` for a text that is past a limit. */
export declare function parseMarkdown(text: string, options: MarkdownOptions): Promise<Root>;
