import type { Destination } from "../../model/nodes.js";
import type { SiteUrls } from "../../site/urls.js";

/** Where an HTML file is served from, which decides how its links are spelled. */
export interface Place {
  /** Goes before an address to make a link of it: "", or `../../`. */
  root: string;
  link(destination: Destination): string;
  /** The link to an id in the same file. */
  anchor(id: string): string;
}

export function placeOf(page: string, urls: SiteUrls): Place {
  const top = urls.link(page, { file: "" });
  return {
    root: top === "./" ? "" : top,
    link: (destination) => urls.link(page, destination),
    anchor: (anchor) => urls.link(page, { page, anchor }),
  };
}

/** The 404 page is served at any address, so it needs links from the host's top, if that way is known. */
export function anyPlace(base: string | undefined, urls: SiteUrls): Place {
  const root = base ? new URL(base).pathname : "";
  return { ...placeOf("index.md", urls), root, link: (to) => root + urls.address(to) || "./" };
}
