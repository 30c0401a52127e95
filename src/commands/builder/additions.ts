// What docmend adds to a builder's pages: canonical links, and the version selector with its banner.
import { groupBy } from "../../base/collections.js";
import { addressOf } from "../../deploy/layout/addresses.js";
import { SCRIPT } from "../../model/deploy-names.js";
import type { Site } from "../../model/site.js";
import { applyEdits, type TextEdit } from "../../text/text.js";
import { escapeHtml } from "../../writers/code/escape.js";
import { type BuiltSite, isNotFoundPage } from "./built-site.js";
import type { BuiltPage } from "./html.js";

type Settings = Pick<Site, "config" | "publication">;

// No place in an unknown theme is free for certain, so the two float in a corner.
const STYLE =
  "<style>#docmend-corner{position:fixed;right:12px;bottom:12px;z-index:1000;display:grid;gap:6px;justify-items:end;" +
  "max-width:min(320px,90vw);font:14px/1.4 system-ui,sans-serif;pointer-events:none}" +
  "#docmend-corner :is(p,select){pointer-events:auto;box-sizing:border-box;margin:0;padding:6px 10px;font:inherit;" +
  "color:#1b1f24;background:#fff;border:1px solid #6e7781;border-radius:6px;box-shadow:0 2px 8px #0003}" +
  "#docmend-corner p{background:#fff4d6;border-color:#9a6700}#docmend-corner a{color:#0b4fb3;text-decoration:underline}" +
  "#docmend-corner button{float:right;margin:0 0 0 8px;padding:0 4px;font:inherit;color:inherit;background:none;border:0;cursor:pointer}" +
  "@media print{#docmend-corner{display:none}}</style>";
const CORNER =
  '<div id="docmend-corner"><div id="docmend-banner"></div><div id="docmend-versions"></div></div>';

/** A deploy finds automatic links by their exact spelling, and points them at the latest release. */
function canonicalTags(path: string, { config, publication }: Settings): string {
  const base = config.html.canonical ?? publication?.url;
  if (!base) return "";
  const url = escapeHtml(base.replace(/\/?$/, "/") + addressOf(path));
  const end = `"${url}"${config.html.canonical === undefined ? " data-docmend-auto" : ""}>`;
  return `<link rel="canonical" href=${end}<meta property="og:url" content=${end}`;
}

/** Tells a deploy that a copy of the site needs new paths. */
const baseMark = ({ address }: BuiltSite): string => ` data-docmend-base="${escapeHtml(address.path)}"`;

/** The script lies at the top of the published site. */
function versionsScript(path: string, page: BuiltPage, site: BuiltSite, folder: string): string {
  const up = "../".repeat(folder.split("/").length);
  const top = page.base === undefined ? "../".repeat(path.split("/").length - 1) : site.address.path;
  return `<script defer src="${escapeHtml(top)}${up}${SCRIPT}"${baseMark(site)}></script>`;
}

function rebasedLinks(html: string, { links }: BuiltPage, site: BuiltSite): TextEdit[] {
  return Array.from(groupBy(links, ({ tag }) => tag)).flatMap(([tag, inTag]) => {
    const before = html.slice(tag.start, tag.end);
    let text = before;
    for (const url of new Set(inTag.map((link) => link.url))) {
      // Up to an `&`, the attribute spells the address as it is.
      const [from = "", to] = [url, site.rebased(url)].map((each) => each?.split("&")[0]);
      if (to === undefined) continue;
      const written = new RegExp(`(?<=[="',\\s])${from.replace(/\W/g, "\\$&")}(?=["'&,\\s>])`, "g");
      text = text.replace(written, () => escapeHtml(to));
    }
    return text === before ? [] : [{ ...tag, text }];
  });
}

export function withAdditions(html: string, path: string, site: BuiltSite, settings: Settings): string {
  const page = site.pages.get(path);
  if (page?.headEnd === undefined || page.bodyEnd === undefined || isNotFoundPage(path)) return html;
  const { config, publication } = settings;
  const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
  const canonical = page.redirects ? "" : canonicalTags(path, settings);
  const folder = page.redirects || config.version === "none" ? "" : (publication?.folder ?? "");
  const head = [
    publication?.kind === "preview" ? '<meta name="robots" content="noindex">' : "",
    canonical,
    folder && STYLE + versionsScript(path, page, site, folder),
    config.version === "none" && publication?.folder
      ? `<meta name="docmend" content=""${baseMark(site)}>`
      : "",
  ];
  return applyEdits(html, [
    ...(canonical ? page.canonical.map((tag) => ({ ...tag, text: "" })) : []),
    ...(publication ? rebasedLinks(html, page, site) : []),
    insert(page.headEnd, head.join("")),
    insert(page.bodyEnd, folder && CORNER),
  ]);
}
