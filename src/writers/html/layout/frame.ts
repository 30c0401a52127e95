import type { Site } from "../../../model/site.js";
import { SiteUrls } from "../../../site/urls.js";
import type { Assets } from "../assets.js";
import type { OutlineEntry } from "../content/survey.js";
import type { Place } from "../place.js";
import { Contents } from "./contents.js";
import { Navigation, type Position } from "./navigation.js";
import { MOST_FOR_WHOLE_MENU } from "./sidebar.js";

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
  canonical?: { base: string; automatic: boolean };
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

function canonicalOf({ config, publication }: Site): Frame["canonical"] {
  const base = config.html.canonical ?? publication?.url;
  if (!base) return undefined;
  return { base: base.endsWith("/") ? base : `${base}/`, automatic: config.html.canonical === undefined };
}

export function frameOf(site: Site, assets: Assets): Frame {
  const urls = new SiteUrls(site);
  const navigation = new Navigation(site.navigation, urls);
  const isLarge = navigation.entries.length > MOST_FOR_WHOLE_MENU;
  return {
    site,
    urls,
    assets,
    home: urls.address({ page: "index.md" }),
    navigation,
    contents: isLarge ? new Contents(navigation, urls, [...site.pages, ...site.files]) : undefined,
    canonical: canonicalOf(site),
  };
}

export const canonicalUrl = ({ canonical, urls }: Frame, page: string): string | undefined =>
  canonical && canonical.base + urls.address({ page }, { canonical: true });

export const isVersioned = ({ publication }: Site): boolean =>
  publication !== undefined && publication.kind !== "unversioned";
