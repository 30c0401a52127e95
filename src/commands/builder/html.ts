import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { Parser } from "htmlparser2";
import type { Range } from "../../text/text.js";

export interface BuiltLink {
  url: string;
  /** `code` is a script or a style sheet, and `embed` an image or the like. */
  role: "link" | "code" | "embed";
  /** The tag that holds it. */
  tag: Range;
}

/** What the checks and the additions need of an HTML file. Offsets are in its text. */
export interface BuiltPage {
  title: string;
  ids: Set<string>;
  links: BuiltLink[];
  /** The address in its `<base>`. */
  base?: string;
  /** It only forwards to another address. */
  redirects: boolean;
  /** The tags that state its canonical address. */
  canonical: Range[];
  /** Where tags can be added. Both are undefined in a piece of HTML that is no whole page. */
  headEnd?: number;
  bodyEnd?: number;
}

type Attributes = Readonly<Record<string, string>>;

/** Latin-1 maps bytes to characters one to one, so a file in an unknown encoding is written back as it was. */
export function readHtml(path: string): { text: string; encoding: BufferEncoding } {
  const bytes = readFileSync(path);
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(encoding), encoding };
}

function urlsOf(
  name: string,
  { href, src, srcset = "", poster, rel = "" }: Attributes,
): [BuiltLink["role"], (string | undefined)[]] {
  if (name === "a" || name === "area") return ["link", [href]];
  if (name === "script") return ["code", [src]];
  if (name === "link")
    return /\bstylesheet\b/i.test(rel) ? ["code", [href]] : ["embed", /\bicon\b/i.test(rel) ? [href] : []];
  const sized = srcset.includes("data:") ? [] : srcset.split(",").map((each) => each.trim().split(/\s/)[0]);
  return ["embed", [src, poster, ...sized]];
}

function noteTag(page: BuiltPage, name: string, attributes: Attributes, tag: Range): void {
  const { id, rel, property, href } = attributes;
  if (id) page.ids.add(id);
  if (name === "a" && attributes.name) page.ids.add(attributes.name);
  if (name === "base") page.base ??= href;
  if (name === "meta" && attributes["http-equiv"]?.toLowerCase() === "refresh") page.redirects = true;
  if ((name === "link" && rel?.toLowerCase() === "canonical") || (name === "meta" && property === "og:url"))
    page.canonical.push(tag);
  const [role, urls] = urlsOf(name, attributes);
  for (const url of urls) if (url?.trim()) page.links.push({ url: url.trim(), role, tag });
}

export function scanPage(html: string): BuiltPage {
  const page: BuiltPage = { title: "", ids: new Set(), links: [], redirects: false, canonical: [] };
  let title: "before" | "within" | "after" = "before";
  let firstInHead: number | undefined;
  const parser: Parser = new Parser({
    onopentag(name, attributes, isImplied) {
      if (isImplied) return;
      noteTag(page, name, attributes, { start: parser.startIndex, end: parser.endIndex + 1 });
      if (name === "title" && title === "before") title = "within";
      if (name === "body") page.headEnd ??= firstInHead ?? parser.startIndex;
    },
    ontext(text) {
      if (title === "within") page.title += text;
    },
    onclosetag(name, isImplied) {
      // A page may leave out its head and body tags, but not its title.
      if (name === "title" && title === "within") [title, firstInHead] = ["after", parser.endIndex + 1];
      if (name === "head" && !isImplied) page.headEnd ??= parser.startIndex;
      if (name === "body" && !isImplied) page.bodyEnd = parser.startIndex;
    },
  });
  parser.end(html);
  page.headEnd ??= firstInHead;
  if (page.headEnd !== undefined) page.bodyEnd ??= html.length;
  page.title = page.title.replace(/\s+/g, " ").trim();
  return page;
}
