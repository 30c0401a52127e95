import { dialectOf } from "../../../model/config/dialects.js";
import { escapeHtml } from "../../code/escape.js";
import { type Frame, isVersioned, type View } from "./frame.js";
import { head } from "./head.js";
import { header } from "./header.js";
import { menuLink } from "./menu.js";
import { outline } from "./outline.js";
import { sidebar } from "./sidebar.js";

function editLink({ editUrl }: View): string {
  if (!editUrl) return "";
  // An Enterprise Server may have any name, so only these are known not to be GitHub.
  const label = /^\w+:\/\/[^/]*(gitlab|bitbucket|codeberg|gitea)/i.test(editUrl)
    ? "Edit this page"
    : "Edit on GitHub";
  return `<a class="edit" href="${escapeHtml(editUrl)}">${label}</a>\n`;
}

function pager({ position: { previous, next }, place: { root } }: View): string {
  const links =
    (previous ? menuLink(previous, root, ' rel="prev"') : "") +
    (next ? menuLink(next, root, ' rel="next"') : "");
  return links && `<nav class="pager" aria-label="Previous and next">${links}</nav>\n`;
}

function credits({ site: { config } }: Frame): string {
  const authors = config.authors ? `<span>${escapeHtml(config.authors)}</span> ` : "";
  return `<p class="credits">${authors}<span>Built with docmend</span></p>\n`;
}

/** A whole HTML file. A deploy compares `<article>` to find changed pages, so it holds the page's content alone. */
export function renderDocument(frame: Frame, view: View): string {
  const { site, navigation, contents } = frame;
  const banner = isVersioned(site) ? '<div id="docmend-banner"></div>\n' : "";
  return `<!doctype html>
<html lang="${escapeHtml(site.config.html.lang)}">
<head>
${head(frame, view)}</head>
<body>
${header(frame, view)}<div class="layout">
${sidebar(navigation, view.position, view.place.root, contents, dialectOf(site).layout?.externalLinks)}${outline(view)}<main id="docmend-content">
${banner}<article>
${view.content}</article>
<footer>
${editLink(view)}${pager(view)}${credits(frame)}</footer>
</main>
</div>
</body>
</html>
`;
}
