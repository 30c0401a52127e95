import type { List, PhrasingContent } from "mdast";
import type { SiteContext } from "../context.js";
import type { PageDraft } from "../draft.js";
import type { Destination } from "../nodes.js";
export interface Line {
    depth: number;
    label: PhrasingContent;
    destination: Destination;
}
/** A list of links, nested by depth. */
export declare function linkList(lines: readonly Line[]): List[];
type Pages = ReadonlyMap<string, PageDraft>;
/** Expands `@contents` and `@index`. `pages` are in reading order, and have their ids. */
export declare function expandListings(pages: Pages, context: SiteContext): void;
export {};
