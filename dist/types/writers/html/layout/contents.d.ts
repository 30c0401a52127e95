import type { SiteUrls } from "../../../site/urls.js";
import { type MenuEntry } from "./menu.js";
import type { Navigation } from "./navigation.js";
/** The whole navigation of a large site, as pages of bounded size. Readers without JavaScript browse these. */
export declare class Contents {
    #private;
    private readonly navigation;
    /** Paths such as a `Page` has, which no page of the site has. */
    readonly pages: string[];
    constructor(navigation: Navigation, urls: SiteUrls, taken: readonly {
        path: string;
    }[]);
    addressOf({ order }: MenuEntry): string;
    titleOf(part: number): string;
    /** For the links to the previous and the next part. */
    entryOf(part: number): MenuEntry | undefined;
    render(part: number, root: string): string;
}
