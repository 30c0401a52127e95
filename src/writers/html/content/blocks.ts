import type { Heading, List, ListItem, Nodes, Table, TableRow } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Admonition } from "../../../model/nodes.js";
import { attribute, escapeHtml } from "../../code/escape.js";
import { partsOf } from "../../page-parts.js";
import type { PageContext } from "./context.js";
import { permalink } from "./links.js";

export function heading({ depth, data, children }: Heading, page: PageContext): string {
  const text = page.render(children);
  const element = `<h${depth}${attribute("id", data?.id)}>${text}</h${depth}>`;
  // The link stands outside the heading, so that it is no part of the heading's name.
  return `<div class="heading h${depth}"${attribute("id", data?.formerId)}>${element}${permalink(data?.id, page)}</div>\n`;
}

function listItem({ checked, children }: ListItem, tight: boolean, page: PageContext): string {
  const box =
    typeof checked === "boolean"
      ? `<input type="checkbox" disabled${checked ? " checked" : ""} aria-label="${checked ? "Done" : "To do"}"> `
      : "";
  const body = tight
    ? page.render(children.flatMap<Nodes>((child) => (child.type === "paragraph" ? child.children : child)))
    : page.render(children);
  return `<li${box && ' class="task"'}>${box}${body}</li>\n`;
}

export function list({ ordered, start, spread, children }: List, page: PageContext): string {
  const tight = !spread && children.every((item) => !item.spread && !hasAdjacentParagraphs(item));
  const items = children.map((item) => listItem(item, tight, page)).join("");
  if (!ordered) return `<ul>\n${items}</ul>\n`;
  return `<ol${(start ?? 1) === 1 ? "" : ` start="${start}"`}>\n${items}</ol>\n`;
}

// Lists made from docstrings may not say that they are loose.
const hasAdjacentParagraphs = ({ children }: ListItem): boolean =>
  children.some((child, at) => child.type === "paragraph" && children[at + 1]?.type === "paragraph");

/** A cell with more characters keeps a width to read at, and on a phone its table scrolls. */
const LONG_CELL = 60;

export function table({ align, children: [head, ...body] }: Table, page: PageContext): string {
  const columns = head?.children ?? [];
  const row = ({ children }: TableRow, isHead: boolean): string => {
    const cells = columns.map((_column, at) => {
      const content = page.render(children[at]?.children ?? []);
      const tag = isHead && content !== "" ? "th" : "td";
      const classes = `${align?.[at] ?? ""} ${textOf(children[at]).length > LONG_CELL ? "long" : ""}`.trim();
      return `<${tag}${attribute("class", classes)}>${content}</${tag}>`;
    });
    return `<tr>${cells.join("")}</tr>\n`;
  };
  const rows = body.map((each) => row(each, false)).join("");
  return `<div class="table" tabindex="0"><table>\n<thead>${head ? row(head, true) : ""}</thead>\n<tbody>${rows}</tbody></table></div>\n`;
}

export function admonition(node: Admonition, page: PageContext): string {
  const { kind, id, fold } = node;
  const shared = `class="admonition admonition-${escapeHtml(kind)}"${attribute("id", id)}`;
  const { label, body: blocks } = partsOf(node);
  const text = page.render(label);
  // The title is a row of flexible boxes, in which markup must stay one piece.
  const title = label.length > 1 ? `<span>${text}</span>` : text;
  const body = page.render(blocks);
  if (kind === "details" || fold)
    return `<details ${shared}${fold === "open" ? " open" : ""}><summary>${title || "Details"}</summary>\n${body}</details>\n`;
  const head = title && `<p class="admonition-title">${title}</p>`;
  return `<div ${shared} role="note">${head}\n${body}</div>\n`;
}
