// The parser's table of entities is large, so import this file only for a page that has raw HTML.
import { Parser } from "htmlparser2";
import type { Range } from "../text/text.js";

/** An attribute that names or links something. The range is that of its value in the HTML. */
export interface Attribute extends Range {
  role: "id" | "link" | "embed";
  /** With character references read. */
  value: string;
}

function roleOf(tag: string, name: string): Attribute["role"] | undefined {
  if (name === "id" || (name === "name" && tag === "a")) return "id";
  if (name === "href" && tag !== "base") return tag === "a" || tag === "area" ? "link" : "embed";
  return /^(src|srcset|poster)$/.test(name) || (name === "data" && tag === "object") ? "embed" : undefined;
}

const urlsIn = (srcset: string): RegExpExecArray[] =>
  srcset.includes("data:") ? [] : [...srcset.matchAll(/([^\s,]+)[^,]*/g)];

/** The ids and URLs of a piece of HTML, leaving out comments and scripts. */
export function attributesOf(html: string): Attribute[] {
  const found: Attribute[] = [];
  let tag = "";
  const parser = new Parser({
    onopentagname(name) {
      tag = name;
    },
    onattribute(name, value, quote) {
      const role = roleOf(tag, name);
      if (!role || quote === undefined) return;
      const opening = /^[^=]*=\s*["']?/.exec(html.slice(parser.startIndex, parser.endIndex))?.[0] ?? "";
      const [start, end] = [parser.startIndex + opening.length, parser.endIndex - (quote ? 1 : 0)];
      if (name !== "srcset") found.push({ role, value, start, end });
      const read = name === "srcset" ? urlsIn(value) : [];
      for (const [at, { 1: url = "", index }] of read.length > 0
        ? urlsIn(html.slice(start, end)).entries()
        : [])
        found.push({
          role,
          value: read[at]?.[1] ?? url,
          start: start + index,
          end: start + index + url.length,
        });
    },
  });
  parser.end(html);
  return found;
}

/** The headings of a piece of HTML: the text of each, and the offset at which that starts. */
export function headingsOf(html: string): { text: string; offset: number }[] {
  const found: { text: string; offset: number }[] = [];
  let open: (typeof found)[number] | undefined;
  const parser = new Parser({
    onopentag(name, _attributes, isImplied) {
      if (/^h[1-6]$/.test(name) && !isImplied) open = { text: "", offset: parser.endIndex + 1 };
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag(name, isImplied) {
      if (!/^h[1-6]$/.test(name)) return;
      if (open && !isImplied) found.push(open);
      open = undefined;
    },
  });
  parser.end(html);
  return found;
}
