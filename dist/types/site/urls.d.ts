import type { Destination } from "../model/nodes.js";
import type { Site } from "../model/site.js";
export declare const encodePath: (path: string) => string;
/** The one place that decides where a page lands in the HTML site, and how it is addressed. */
export declare class SiteUrls {
    #private;
    constructor(site: Pick<Site, "config"> & Partial<Pick<Site, "dialect">> & {
        pages: readonly {
            path: string;
        }[];
    });
    /** The file that a page is written to. A README is its folder's index unless there is an index page. */
    outputPath(page: string): string;
    /** The address relative to the site's top, encoded. For a canonical link it never ends in index.html. */
    address(destination: Destination, { canonical }?: {
        canonical?: boolean | undefined;
    }): string;
    /** The address as a link on the page `from` must spell it. */
    link(from: string, destination: Destination): string;
}
