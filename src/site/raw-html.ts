import type { Html } from "mdast";
import type { Destination, Raw } from "../model/nodes.js";
import { applyEdits } from "../text/text.js";
import type { Attribute } from "./html-attributes.js";

/** As `attributesOf`. The parser is loaded only for HTML that can have an id or a URL. */
export const attributesIn = async (html: string): Promise<Attribute[]> =>
  /(id|name|href|src|srcset|poster|data)\s*=/i.test(html)
    ? (await import("./html-attributes.js")).attributesOf(html)
    : [];

const inAttribute = (url: string): string =>
  url.replace(/["'<> ]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`).replaceAll("&", "&amp;");

/** The node's HTML, with each link within the site spelled by `urlOf`, and with the anchors of its headings. */
export function withLinks(node: Html | Raw, urlOf: (destination: Destination) => string): string {
  const links = (node.data?.links ?? []).map((link) => ({
    ...link,
    text: inAttribute("url" in link ? link.url : urlOf(link.destination)),
  }));
  const anchors = (node.type === "html" && node.data?.anchors) || [];
  const spans = anchors.map(({ offset, id }) => ({
    start: offset,
    end: offset,
    text: `<span id="${id}"></span>`,
  }));
  return applyEdits(node.value, [...links, ...spans]);
}
