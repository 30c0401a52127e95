import type { Html } from "mdast";
import type { Destination, Raw } from "../model/nodes.js";
import type { Range } from "../text/text.js";
import { applyEdits } from "../text/text.js";

/** An attribute that names or links something. The range is that of its value in the HTML. */
export interface Attribute extends Range {
  role: "id" | "link" | "embed";
  /** With character references read. */
  value: string;
}

const TAG_OR_COMMENT = /<!--|<([a-z][\w-]*)/gi;
const ATTRIBUTE = /[\s/]*([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))?/dy;
const HEADING_OR_COMMENT =
  /<!--[\s\S]*?(?:-->|$)|(<h[1-6](?:\s[^<>]*)?>)((?:(?!<\/?h[1-6])[\s\S]){0,2000})<\/h[1-6]/gi;
const ENTITIES: Record<string, string> = { amp: "&", quot: '"', apos: "'", lt: "<", gt: ">" };

const readEntities = (value: string): string =>
  value.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (entity, code?: string, name?: string) =>
    code
      ? String.fromCodePoint(Number(`0${code}`))
      : Object.hasOwn(ENTITIES, name ?? "")
        ? (ENTITIES[name ?? ""] ?? "")
        : entity,
  );

function attributesNamed(tag: string, name: string, written: string, start: number): Attribute[] {
  const of = (role: Attribute["role"], text = written, at = start): Attribute => ({
    role,
    value: readEntities(text),
    start: at,
    end: at + text.length,
  });
  if (name === "id" || (name === "name" && tag === "a")) return [of("id")];
  if (name === "href" && tag !== "base") return [of(tag === "a" || tag === "area" ? "link" : "embed")];
  if (name === "src" || name === "poster" || (name === "data" && tag === "object")) return [of("embed")];
  if (name !== "srcset" || written.includes("data:")) return [];
  return Array.from(written.matchAll(/([^\s,]+)[^,]*/g), (url) => of("embed", url[1], start + url.index));
}

/** The ids and URLs of a piece of HTML, leaving out comments and scripts. */
export function attributesOf(html: string): Attribute[] {
  const found: Attribute[] = [];
  const skipPast = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(html) ? pattern.lastIndex : html.length;
  };
  TAG_OR_COMMENT.lastIndex = 0;
  for (let opening = TAG_OR_COMMENT.exec(html); opening; opening = TAG_OR_COMMENT.exec(html)) {
    const tag = opening[1]?.toLowerCase();
    let at = tag ? TAG_OR_COMMENT.lastIndex : skipPast(/-->/g, opening.index);
    while (tag) {
      ATTRIBUTE.lastIndex = at;
      const match = ATTRIBUTE.exec(html);
      if (!match) break;
      at = ATTRIBUTE.lastIndex;
      const [start, end] = match.indices?.[2] ?? match.indices?.[3] ?? match.indices?.[4] ?? [];
      if (start === undefined) continue;
      for (const each of attributesNamed(tag, match[1]?.toLowerCase() ?? "", html.slice(start, end), start))
        found.push(each);
    }
    const holdsCode = tag === "script" || tag === "style" || tag === "textarea";
    TAG_OR_COMMENT.lastIndex = holdsCode ? skipPast(new RegExp(`</${tag}`, "gi"), at) : at;
  }
  return found;
}

/** The headings of a piece of HTML: the text of each, and the offset at which that starts. */
export function headingsOf(html: string): { text: string; offset: number }[] {
  return [...html.matchAll(HEADING_OR_COMMENT)].flatMap(({ 1: opening, 2: inner = "", index }) =>
    opening ? [{ text: readEntities(inner.replace(/<[^<>]*>/g, "")), offset: index + opening.length }] : [],
  );
}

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
