import { escapeHtml } from "../../code/escape.js";
import type { LinkedAsset } from "../assets.js";
import { canonicalUrl, type Frame, isVersioned, type View } from "./frame.js";

// It runs before the first paint, so that a chosen theme never flashes. Storage may be forbidden;
// client/theme.ts says why the window's name can hold the choice.
const EARLY_SCRIPT =
  '<script>{let d=document.documentElement.dataset;d.js="";d.theme=/^docmend-(dark|light)$/.exec(name)?.[1]??"";try{d.theme=localStorage.getItem("docmend-theme")??d.theme}catch{}}</script>\n';

const meta = (key: "name" | "property", name: string, content: string | undefined): string =>
  content ? `<meta ${key}="${name}" content="${escapeHtml(content)}">\n` : "";

const TAGS: Record<LinkedAsset["kind"], (url: string) => string> = {
  css: (url) => `<link rel="stylesheet" href="${escapeHtml(url)}">\n`,
  js: (url) => `<script defer src="${escapeHtml(url)}"></script>\n`,
  ico: (url) => `<link rel="icon" href="${escapeHtml(url)}">\n`,
};

/** A deploy finds automatic links by their exact spelling here. */
function canonicalLinks(frame: Frame, { path }: View): string {
  const url = path && canonicalUrl(frame, path);
  if (!url) return "";
  const end = `"${escapeHtml(url)}"${frame.canonical?.automatic ? " data-docmend-auto" : ""}>\n`;
  return `<link rel="canonical" href=${end}<meta property="og:url" content=${end}`;
}

function openGraph({ site, assets, canonical, urls }: Frame, { title, description }: View): string {
  const image = assets.preview && canonical && canonical.base + urls.address({ file: assets.preview });
  return [
    meta("property", "og:title", title),
    meta("property", "og:type", "article"),
    meta("property", "og:site_name", site.config.sitename),
    meta("property", "og:description", description),
    meta("property", "og:image", image),
    meta("name", "twitter:card", image && "summary_large_image"),
  ].join("");
}

/** Ours come first, so that the user's styles win and the user's scripts find the page ready. */
function assetTags({ assets: { linked, icon } }: Frame, { place, hasMath }: View): string {
  // Without an icon, a browser asks the host for /favicon.ico, and logs an error.
  const ownIcon = icon ? place.link({ file: icon }) : "data:,";
  return [
    linked.some(({ kind }) => kind === "ico") ? "" : TAGS.ico(ownIcon),
    EARLY_SCRIPT,
    hasMath ? TAGS.css(`${place.root}assets/katex/katex.css`) : "",
    TAGS.css(`${place.root}assets/docmend.css`),
    TAGS.js(`${place.root}assets/docmend.js`),
    ...linked.map((asset) => TAGS[asset.kind]("url" in asset ? asset.url : place.link(asset))),
  ].join("");
}

/** The script lies at the top of the published site, above this version's folder. */
function versionsScript({ site, urls }: Frame, { path, place }: View): string {
  if (!isVersioned(site)) return "";
  const up = "../".repeat(site.publication?.folder.split("/").filter(Boolean).length ?? 0);
  const address = path === undefined ? "" : urls.address({ page: path }, { canonical: true });
  return `<script defer src="${escapeHtml(place.root)}${up}docmend-versions.js" data-page="${escapeHtml(address)}"></script>\n`;
}

function analytics(id: string | undefined): string {
  if (!id) return "";
  const name = encodeURIComponent(id);
  return `<script async src="https://www.googletagmanager.com/gtag/js?id=${name}"></script>
<script>window.dataLayer=window.dataLayer||[];function gtag(){dataLayer.push(arguments)}gtag("js",new Date);gtag("config","${name}")</script>\n`;
}

export function head(frame: Frame, view: View): string {
  const { config, publication } = frame.site;
  const { title, description } = view;
  const isUnlisted = publication?.kind === "preview" || view.path === undefined;
  return [
    '<meta charset="utf-8">\n',
    meta("name", "viewport", "width=device-width, initial-scale=1"),
    `<title>${escapeHtml(title === config.sitename ? title : `${title} · ${config.sitename}`)}</title>\n`,
    meta("name", "description", description),
    meta("name", "author", config.authors),
    meta("name", "generator", "docmend"),
    meta("name", "robots", isUnlisted ? "noindex" : undefined),
    canonicalLinks(frame, view),
    openGraph(frame, view),
    assetTags(frame, view),
    versionsScript(frame, view),
    analytics(config.html.analytics),
  ].join("");
}
