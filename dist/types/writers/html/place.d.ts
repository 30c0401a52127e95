import type { Destination } from "../../site/nodes.js";
import type { SiteUrls } from "../../site/urls.js";
/** Where an HTML file is served from, which decides how its links are spelled. */
export interface Place {
    /** Goes before an address to make a link of it: "", or `../../`. */
    root: string;
    link(destination: Destination): string;
    /** The link to an id in the same file. */
    anchor(id: string): string;
}
export declare function placeOf(page: string, urls: SiteUrls): Place;
/** The 404 page is served at any address, so it needs links from the host's top, if that way is known. */
export declare function anyPlace(base: string | undefined, urls: SiteUrls): Place;
