import { stripVTControlCharacters } from "node:util";
import type { Code } from "mdast";
import { parseEntities } from "parse-entities";
import type { DocstringNode, Output } from "../../model/nodes.js";
import { expandTabs } from "../../text/text.js";
import type { Highlight } from "../code/highlight.js";
import { splitBlock, tagOf } from "../code/sessions.js";
import type { Scope } from "./context.js";
import { escapeCode } from "./escape.js";

/** The colours of preamble.tex for the site's kinds of token. */
const COLOURS: Record<string, string> = {
  comment: "DMmuted",
  keyword: "DMimportant",
  string: "DMtip",
  literal: "DMwarning",
  name: "DMnote",
  type: "DMnote",
  key: "DMnote",
  inserted: "DMtip",
  deleted: "DMdanger",
};
/** A wrapped line of code cannot break across pages, so a longer one is cut into parts. */
const LONGEST_LINE = 800;
const LINE_PART = new RegExp(`[\\s\\S]{1,${LONGEST_LINE}}`, "gu");
const WIDEST_UNBROKEN = 30;

const plain = (code: string): string => escapeCode(code, WIDEST_UNBROKEN);
const painted = (colour: string | undefined, code: string): string =>
  colour && code !== "" ? `\\DMpaint{${colour}}{${plain(code)}}` : plain(code);

/** The site's highlighter gives spans that do not nest, and end at each line's end. */
const fromHtml = (line: string): string =>
  Array.from(line.matchAll(/(?:<span class="hl-(\w+)">)?([^<]+)(?:<\/span>)?/g), ([, kind = "", html = ""]) =>
    painted(COLOURS[kind], parseEntities(html)),
  ).join("");

/** Each line of code as one or more lines of TeX. */
function paintLines(lines: readonly string[], tag: string, highlight: Highlight): string[][] {
  const parts =
    splitBlock(lines.join("\n"), tag, highlight.forms) ?? lines.map((text) => ({ prompt: "", text }));
  const input = parts.map(({ prompt, text }) => (prompt === undefined ? "" : text));
  const highlighted = highlight.paint(input.join("\n"), tag).split("\n");
  return parts.map(({ prompt, text }, at) => {
    if (prompt === undefined || text.length > LONGEST_LINE)
      return (lines[at]?.match(LINE_PART) ?? [""]).map(plain);
    return [painted("DMmuted", prompt) + fromHtml(highlighted[at] ?? "")];
  });
}

/** A block of code, what an example printed, or a docstring's signatures. */
export function listing(node: Code | Output | DocstringNode, { chapter }: Scope): string {
  const [value, tag] =
    node.type === "docstring"
      ? [node.signatures.join("\n"), node.signatureTag ?? node.language]
      : [node.value, node.type === "code" ? tagOf(node) : ""];
  const marked = new Set(node.type === "code" ? node.data?.marked : []);
  const lines = stripVTControlCharacters(value)
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => expandTabs(line, 4).trimEnd());
  const written = paintLines(lines, tag, chapter.book.highlight).flatMap((parts, at) => {
    if (node.type === "code") chapter.reach(node, at + 1);
    return parts.map((part) => `\\DMline${marked.has(at + 1) ? "[DMmarked]" : ""}{${chapter.track(part)}}`);
  });
  return [
    `\\begin{DMlisting}${node.type === "output" ? "[white]" : ""}`,
    ...written,
    "\\end{DMlisting}",
  ].join("\n");
}
