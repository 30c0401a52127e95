import type { Site } from "../../../site/model.js";
import { SiteUrls } from "../../../site/urls.js";
import type { Assets } from "../assets.js";
import type { OutlineEntry } from "../content/survey.js";
import type { Place } from "../place.js";
import { Contents } from "./contents.js";
import { Navigation, type Position } from "./navigation.js";
/** What every HTML file of a site has in common. */
export interface Frame {
    site: Site;
    urls: SiteUrls;
    assets: Assets;
    /** The address of the site's top. */
    home: string;
    navigation: Navigation;
    /** Only where the navigation is too large for each page to carry it. */
    contents?: Contents;
    /** The base of canonical links, with a final slash. A deploy rewrites automatic ones as releases come. */
    canonical?: {
        base: string;
        automatic: boolean;
    };
}
/** What one HTML file shows within the frame. */
export interface View {
    /** A `Page.path`. Undefined for the 404 page, which has no address of its own. */
    path?: string;
    place: Place;
    position: Position;
    title: string;
    description?: string;
    /** The article, as HTML. */
    content: string;
    outline?: readonly OutlineEntry[];
    editUrl?: string;
    hasMath?: boolean;
}
export declare function frameOf(site: Site, assets: Assets): Frame;
export declare const canonicalUrl: ({ canonical, urls }: Frame, page: string) => string | undefined;
export declare const isVersioned: ({ publication }: Site) => boolean;
