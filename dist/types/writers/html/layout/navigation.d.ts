import type { NavigationItem } from "../../../site/model.js";
import type { SiteUrls } from "../../../site/urls.js";
import type { MenuEntry } from "./menu.js";
/** Where a page stands in the navigation. */
export interface Position {
    /** From the top down to the page's own entry; for a hidden page, to its nearest visible group. */
    trail: MenuEntry[];
    current?: MenuEntry;
    previous?: MenuEntry;
    next?: MenuEntry;
}
/** The visible entries of the navigation, indexed once so that each page's menu costs the same. */
export declare class Navigation {
    #private;
    private readonly urls;
    readonly top: MenuEntry[];
    /** Every entry, in reading order. */
    readonly entries: MenuEntry[];
    constructor(items: readonly NavigationItem[], urls: SiteUrls);
    positionOf(page: string): Position;
}
