import type { FootnoteDefinition } from "mdast";
import type { Page, Section } from "../../../site/model.js";
export interface OutlineEntry extends Section {
    /** Set for a docstring, whose title is its qualified name, or a member's name within its owner. */
    api?: "name" | "member";
}
/** What must be known of a page before it is rendered. */
export interface Survey {
    grammars: Set<string>;
    hasMath: boolean;
    footnotes: FootnoteDefinition[];
    /** The page's headings, with its docstrings among them. */
    outline: OutlineEntry[];
}
export declare function survey({ tree, outline }: Page): Survey;
