import type { Nodes } from "mdast";
import type { Page } from "../../../model/site.js";
import { withoutAnsi } from "../../code/ansi.js";
import { isMath, startsWithTitle } from "../../page-parts.js";

/** What a search finds: the top of a page, the text below a heading, or a docstring. */
export interface SearchSection {
  page: Pick<Page, "path" | "title">;
  /** Undefined for the top of the page. */
  anchor?: string;
  title: string;
  /** A docstring's label. */
  kind?: string;
  text: string;
}

const INLINE = new Set(["emphasis", "strong", "delete", "link", "anchor", "span"]);

const textOfHtml = (html: string): string =>
  /<(script|style|!--)/i.test(html) ? "" : html.replace(/<[^<>]*>|&#?\w+;/g, " ");

function ownText(node: Nodes): string {
  if (node.type === "text" || node.type === "inlineCode") return node.value;
  if (node.type === "html") return textOfHtml(node.value);
  if (node.type === "raw") return node.format === "html" ? textOfHtml(node.value) : "";
  if (node.type === "output" || (node.type === "code" && !isMath(node))) return `${withoutAnsi(node.value)} `;
  return " ";
}

export function sectionsOf(page: Page): SearchSection[] {
  const { tree, title, outline } = page;
  const titles = new Map(outline.map((section) => [section.id, section.title]));
  let current: SearchSection = { page, title, text: "" };
  const sections = [current];
  const start = (section: SearchSection): void => {
    sections.push(section);
    current = section;
  };
  const read = (node: Nodes): void => {
    const around = current;
    const id = node.type === "heading" ? node.data?.id : undefined;
    if (id !== undefined && titles.has(id))
      start({ page, anchor: id, title: titles.get(id) ?? "", text: "" });
    else if (node.type === "docstring") {
      // One without an id repeats a docstring that is found elsewhere.
      if (!node.id) return;
      start({ page, anchor: node.id, title: node.name, kind: node.label, text: "" });
      for (const child of node.children) read(child);
      current.text += node.signatures.join(" ");
      current = around;
    } else if ("children" in node) {
      for (const child of node.children) read(child);
      if (!INLINE.has(node.type)) current.text += " ";
    } else current.text += ownText(node);
  };
  for (const node of tree.children.slice(startsWithTitle(page) ? 1 : 0)) read(node);
  for (const section of sections) section.text = section.text.replace(/\s{2,}|[\n\t]/g, " ").trim();
  return sections;
}
