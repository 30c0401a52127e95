import { escapeHtml } from "../escape.js";
import { canonicalUrl, type Frame, isVersioned, type View } from "./frame.js";

const meta = (key: "name" | "property", name: string, content: string | undefined): string =>
  content ? `<meta ${key}="${name}" content="${escapeHtml(content)}">\n` : "";

/** A deploy finds automatic links by their exact spelling here. */
function canonicalLinks(frame: Frame, { path }: View): string {
  const url = path && canonicalUrl(frame, path);
  if (!url) return "";
  const end = `"${escapeHtml(url)}"${frame.canonical?.automatic ? " data-docmend-auto" : ""}>\n`;
  return `<link rel="canonical" href=${end}<meta property="og:url" content=${end}`;
}

/** The script lies at the top of the published site, above this version's folder. */
function versionsScript({ site, urls }: Frame, { path, place }: View): string {
  if (!isVersioned(site)) return "";
  const up = "../".repeat(site.publication?.folder.split("/").filter(Boolean).length ?? 0);
  const address = path === undefined ? "" : urls.address({ page: path }, { canonical: true });
  return `<script defer src="${escapeHtml(place.root)}${up}docmend-versions.js" data-page="${escapeHtml(address)}"></script>\n`;
}

export function head(frame: Frame, view: View): string {
  const { config, publication } = frame.site;
  const { title, description } = view;
  const unlisted = publication?.kind === "preview" || view.path === undefined;
  return [
    '<meta charset="utf-8">\n',
    meta("name", "viewport", "width=device-width, initial-scale=1"),
    `<title>${escapeHtml(title === config.sitename ? title : `${title} · ${config.sitename}`)}</title>\n`,
    meta("name", "description", description),
    meta("name", "author", config.authors),
    meta("name", "generator", "docmend"),
    meta("name", "robots", unlisted ? "noindex" : undefined),
    canonicalLinks(frame, view),
    meta("property", "og:title", title),
    meta("property", "og:type", "article"),
    meta("property", "og:site_name", config.sitename),
    meta("property", "og:description", description),
    versionsScript(frame, view),
  ].join("");
}
