import type { Page } from "../../../site/model.js";
/** What a search finds: the top of a page, the text below a heading, or a docstring. */
export interface SearchSection {
    page: Pick<Page, "path" | "title">;
    /** Undefined for the top of the page. */
    anchor?: string;
    title: string;
    /** A docstring's label. */
    kind?: string;
    text: string;
}
export declare function sectionsOf(page: Page): SearchSection[];
