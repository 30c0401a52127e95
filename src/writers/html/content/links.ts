import type { Image, Link } from "mdast";
import { attribute, escapeHtml } from "../../code/escape.js";
import type { PageContext } from "./context.js";

/** Browsers skip spaces and control characters in a scheme, so they cannot hide one. */
const runsCode = (url: string): boolean =>
  /^(javascript|vbscript|data):/i.test(url.replace(/[\p{Cc} ]/gu, ""));

export function link({ url, title, data, children }: Link, page: PageContext): string {
  const text = page.render(children);
  const href = data?.destination ? page.link(data.destination) : url;
  if (!data?.destination && runsCode(href)) return text;
  return `<a href="${escapeHtml(href)}"${attribute("title", title)}>${text}</a>`;
}

const VIDEO = /\.(webm|mp4|ogv|m4v)$/i;

export function image({ url, title, alt, data }: Image, page: PageContext): string {
  const src = data?.destination ? page.link(data.destination) : url;
  const shared = `src="${escapeHtml(src)}"${attribute("title", title)}`;
  if (VIDEO.test(src) && !runsCode(src))
    return `<video ${shared}${attribute("aria-label", alt)} controls preload="metadata"></video>`;
  return `<img ${shared} alt="${escapeHtml(alt ?? "")}">`;
}

/** The link that leads to a heading or a docstring from itself. */
export const permalink = (id: string | undefined, page: PageContext): string =>
  id
    ? `<a class="permalink" href="${escapeHtml(page.anchor(id))}" aria-label="Link to this section"></a>`
    : "";
