import type { Range } from "../../text/text.js";

const BEFORE = /(?:[(<"'=[]|: +)\.{0,2}[\w./-]*$/;
const AFTER = /^(?:(?:\/index|\/README)?\.\w+)?\/?(?:[)>"'?#]|\](?![([])|\s+["']|[ \t]*$)/m;

function occurrences(
  text: string,
  part: string,
  accepts: (before: string, after: string) => boolean,
): Range[] {
  const found: Range[] = [];
  for (let start = part === "" ? -1 : text.indexOf(part); start >= 0; start = text.indexOf(part, start + 1)) {
    const end = start + part.length;
    if (accepts(text.slice(Math.max(0, start - 200), start), text.slice(end, end + 200)))
      found.push({ start, end });
  }
  return found;
}

/** Where a text has exactly this URL as a link's target, in Markdown, reStructuredText or HTML. */
export const exactLinks = (text: string, url: string): Range[] =>
  occurrences(text, url, (before, after) => /(\(|<|["'=]|: +)$/.test(before) && /^([)>"'\s]|$)/.test(after));

/** Where a page's source has a link that the generator may have spelled as `url`: `../b/#c` for `b.md#c`. */
export function likelyLinks(text: string, url: string): Range[] {
  const exact = exactLinks(text, url);
  if (exact.length > 0) return exact;
  const [path = "", anchor] = url.split("#");
  if (anchor) {
    const found = occurrences(
      text,
      `#${anchor}`,
      (before, after) => BEFORE.test(before) && AFTER.exec(after)?.index === 0,
    );
    if (found.length > 0) return found;
  }
  const name =
    path
      .replace(/\?.*/, "")
      .replace(/(\/index)?\.html$|\/$/, "")
      .split("/")
      .at(-1) ?? "";
  if (/^\.*$/.test(name)) return [];
  return occurrences(
    text,
    name,
    (before, after) => BEFORE.test(before) && !/[\w-]$/.test(before) && AFTER.exec(after)?.index === 0,
  );
}
