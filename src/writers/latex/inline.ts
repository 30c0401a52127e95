import type { FootnoteReference, Html, Image, Link, Nodes } from "mdast";
import type { Math as DisplayMath, InlineMath } from "mdast-util-math";
import { parseEntities } from "parse-entities";
import type { Destination } from "../../model/nodes.js";
import { attributesOf } from "../../site/html-attributes.js";
import { encodePath } from "../../site/urls.js";
import type { Scope } from "./context.js";
import { escapeCode, escapeText, escapeUrl } from "./escape.js";
import { typesetFormula } from "./math.js";
import { RefusedFormula } from "./math-tokens.js";

const STYLES: Record<string, string> = { emphasis: "\\emph", strong: "\\textbf", delete: "\\strikeThrough" };
const LINE_BREAK = "\\leavevmode\\newline{}";
const HTML_PIECE =
  /<!--[\s\S]*?(?:-->|$)|<(script|style|svg)\b[\s\S]*?(?:<\/\1>|$)|<\/?([a-z!][\w-]*)[^>]*>?|[^<]+|</gi;

export const text = (value: string, { chapter, longestWord }: Scope): string =>
  chapter.track(escapeText(value, longestWord));

const code = (value: string, { chapter, longestWord }: Scope): string =>
  `\\DMcode{${chapter.track(escapeCode(value, longestWord))}}`;

export function formula(node: InlineMath | DisplayMath, scope: Scope): string {
  const { chapter } = scope;
  const mark = chapter.mark(node);
  try {
    return mark + chapter.track(typesetFormula(node.value, node.type === "math", chapter.macros));
  } catch (error) {
    if (!(error instanceof RefusedFormula)) throw error;
    const help = "Correct it; the PDF shows its source. Other TeX belongs in a `@raw latex` block.";
    chapter.report("latex", "error", `the formula ${error.message}`, help);
    return mark + code(node.value, scope);
  }
}

function link(node: Link, scope: Scope): string {
  const { book } = scope.chapter;
  const label = inlines(node.children, { ...scope, boxed: true });
  const destination = node.data?.destination;
  const target = destination && "page" in destination && book.target(destination.page, destination.anchor);
  if (target) return `\\hyperlink{${target}}{${label}}`;
  const { publication } = book.site;
  const published =
    publication &&
    destination &&
    "file" in destination &&
    publication.url + encodePath(destination.file) + (destination.suffix ?? "");
  const url = escapeUrl(published || node.url);
  return url ? `\\href{${url}}{${label}}` : label;
}

function picture(url: string, destination: Destination | undefined, alt: string, scope: Scope): string {
  const { chapter, boxed } = scope;
  const name = destination && "file" in destination && chapter.book.images.include(destination.file);
  if (name) return `${chapter.book.origins.mark(chapter.origin)}\\DMimage{${name}}`;
  const shown = url.startsWith("data:") ? "in a data: URL" : url;
  const [fault, help] = destination
    ? ["is not a PNG, JPEG or PDF file", "Put a .pdf or .png of the same name beside it."]
    : ["is not a file of the site", "Save it in the folder of pages, as PNG, JPEG or PDF."];
  // A remote image in a link is a badge, of which its text says enough.
  if (destination || !boxed)
    chapter.report("pdf-content", "warning", `the PDF leaves out the image ${shown}, which ${fault}`, help);
  return `\\DMplaceholder{${text(boxed && alt ? alt : `Image: ${alt || shown}`, scope)}}`;
}

const image = ({ url, data, alt }: Image, scope: Scope): string =>
  picture(url, data?.destination, alt ?? "", scope);

/** HTML leaves its text, its images and its line breaks. */
export function html(node: Html, scope: Scope): string {
  const links = new Map(node.data?.links?.map((each) => [each.start, each]));
  const pieces = Array.from(
    node.value.matchAll(HTML_PIECE),
    ({ 0: piece, 1: hidden, 2: tag = "", index }) => {
      if (hidden || piece.startsWith("<!")) return "";
      if (tag === "") return text(parseEntities(piece), scope);
      if (/^br$/i.test(tag) || /^<\/(p|div|tr|li|h\d|summary)\b/i.test(piece)) return LINE_BREAK;
      if (/^<\/t[dh]\b/i.test(piece)) return "\\quad{}";
      const source = /^img$/i.test(tag) && attributesOf(piece).find(({ role }) => role === "embed");
      if (!source) return "";
      const known = links.get(index + source.start);
      const alt = parseEntities(/\salt="([^"]*)"/i.exec(piece)?.[1] ?? "");
      return picture(
        source.value,
        known && "destination" in known ? known.destination : undefined,
        alt,
        scope,
      );
    },
  );
  return pieces.join("");
}

function footnote({ identifier }: FootnoteReference, scope: Scope): string {
  const { footnotes, footnoteNumbers: numbers, waitingFootnotes: waiting } = scope.chapter;
  if (!footnotes.has(identifier)) return text(`[^${identifier}]`, scope);
  if (!numbers.has(identifier)) {
    numbers.set(identifier, numbers.size + 1);
    waiting.push(identifier);
  }
  return `\\textsuperscript{${numbers.get(identifier)}}${waitingFootnotes(scope)}`;
}

function inline(node: Nodes, scope: Scope): string {
  const { chapter } = scope;
  chapter.reach(node);
  switch (node.type) {
    case "text":
      return node.value
        .split("\n")
        .map((line, at) => (at > 0 ? ` ${chapter.mark(node, at)}` : "") + text(line, scope))
        .join("");
    case "inlineCode":
      return code(node.value, scope);
    case "inlineMath":
      return formula(node, scope);
    case "break":
      return LINE_BREAK;
    case "link":
      return link(node, scope);
    case "image":
      return image(node, scope);
    case "html":
      return html(node, scope);
    case "footnoteReference":
      return footnote(node, scope);
    case "anchor":
      return `\\DMtarget{${chapter.book.target(chapter.page.path, node.id)}}${inlines(node.children, scope)}`;
    default: {
      const style = STYLES[node.type];
      const content =
        "children" in node ? inlines(node.children, style ? { ...scope, boxed: true } : scope) : "";
      return style ? `${style}{${content}}` : content;
    }
  }
}

export const inlines = (nodes: readonly Nodes[], scope: Scope): string =>
  nodes.map((node) => inline(node, scope)).join("");

/** The texts of the notes that have only a mark so far. A note may add further ones. */
export function waitingFootnotes(scope: Scope): string {
  const { chapter, boxed, inFootnote } = scope;
  if (boxed || inFootnote) return "";
  let tex = "";
  for (const identifier of chapter.waitingFootnotes) {
    const content = chapter.footnotes.get(identifier)?.children ?? [];
    const body = chapter.renderBlocks(content, { chapter, inFootnote: true, indents: 0 });
    // A long table ignores the option of \footnotetext, and takes the number from the counter.
    tex += `\\setcounter{footnote}{${chapter.footnoteNumbers.get(identifier)}}\\footnotetext{${body}}`;
  }
  chapter.waitingFootnotes.length = 0;
  return tex;
}
