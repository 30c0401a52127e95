// The files of a site that no page of the user's stands behind.

import type { WriterContext } from "../../model/writer.js";
import { escapeHtml } from "../code/escape.js";
import { dataScript } from "./data-script.js";
import { renderDocument } from "./layout/document.js";
import { canonicalUrl, type Frame, type View } from "./layout/frame.js";
import { anyPlace, type Place, placeOf } from "./place.js";

type Emit = WriterContext["emit"];

/** The page that, if the user writes it, becomes 404.html. */
export const NOT_FOUND_PAGE = "404.md";

const notFoundPlace = ({ site, canonical, urls }: Frame): Place =>
  anyPlace(site.publication?.url || canonical?.base, urls);

export function notFoundView(frame: Frame): View {
  const place = notFoundPlace(frame);
  const content = `<h1>Page not found</h1>
<p>There is no page at this address. It may have moved, or belong to another version.</p>
<p>Try the search or the menu, or go to the <a href="${escapeHtml(place.link({ page: "index.md" }))}">first page</a>.</p>\n`;
  return { place, position: { trail: [] }, title: "Page not found", content };
}

export function writeContents(frame: Frame, emit: Emit): void {
  const { contents, urls, navigation } = frame;
  if (!contents) return;
  emit("assets/docmend-menu.js", dataScript(JSON.stringify(navigation.top)));
  for (const [part, path] of contents.pages.entries()) {
    const place = placeOf(path, urls);
    const position = { trail: [], previous: contents.entryOf(part - 1), next: contents.entryOf(part + 1) };
    const view = {
      path,
      place,
      position,
      title: contents.titleOf(part),
      content: contents.render(part, place.root),
    };
    emit(urls.outputPath(path), renderDocument(frame, view));
  }
}

export function writeSitemap(frame: Frame, emit: Emit): void {
  const { site, canonical } = frame;
  if (!canonical || site.publication?.kind === "preview") return;
  const rows = site.pages
    .filter(({ path }) => path !== NOT_FOUND_PAGE)
    .map(({ path }) => `<url><loc>${escapeHtml(canonicalUrl(frame, path) ?? "")}</loc></url>\n`);
  const start =
    '<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n';
  emit("sitemap.xml", `${start}${rows.join("")}</urlset>\n`);
}
