import type { Root } from "mdast";
import type { Page } from "../../site/model.js";
import type { MarkdownLinks } from "./anchors.js";
/** Makes a new tree of only what GitHub can show. */
export declare class PageConverter {
    #private;
    private readonly page;
    private readonly links;
    constructor(page: Page, links: MarkdownLinks);
    convert(): Root;
}
declare module "mdast" {
    interface HtmlData {
        /** The first line of a GitHub alert, which its text must follow directly. */
        alert?: boolean;
    }
}
