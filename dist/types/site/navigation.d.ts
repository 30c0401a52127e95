import type { SiteContext } from "./context.js";
import type { PageDraft } from "./draft.js";
import type { NavigationItem } from "./model.js";
type Pages = ReadonlyMap<string, PageDraft>;
/** "getting-started" as "Getting started". */
export declare const titleFromName: (name: string) => string;
/** The page that stands for a folder, among the names in it. */
export declare const indexAmong: (names: readonly string[]) => string | undefined;
/** Each item with its depth, from 1, in reading order. */
export declare function flatten(items: readonly NavigationItem[], depth?: number): {
    item: NavigationItem;
    depth: number;
}[];
/** The navigation from `pages`, or else from the folders. Every page is in it, if only as a hidden item. */
export declare function navigationOf(pages: Pages, context: SiteContext): NavigationItem[];
export {};
