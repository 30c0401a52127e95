import type { FootnoteDefinition, Nodes } from "mdast";
import type { Dialect } from "../../../config/schema.js";
import { walk } from "../../../markdown/walk.js";
import type { Page } from "../../../site/model.js";
import { attribute, escapeHtml } from "../escape.js";
import { admonition, heading, list, table } from "./blocks.js";
import type { PageContext } from "./context.js";
import { Footnotes } from "./footnotes.js";
import { image, link } from "./links.js";

function renderNode(node: Nodes, page: PageContext): string {
  switch (node.type) {
    case "text":
      return escapeHtml(node.value);
    case "paragraph":
      return `<p>${page.render(node.children)}</p>\n`;
    case "inlineCode":
      return `<code>${escapeHtml(node.value)}</code>`;
    case "emphasis":
      return `<em>${page.render(node.children)}</em>`;
    case "strong":
      return `<strong>${page.render(node.children)}</strong>`;
    case "delete":
      return `<del>${page.render(node.children)}</del>`;
    case "blockquote":
      return `<blockquote>\n${page.render(node.children)}</blockquote>\n`;
    case "anchor":
      return `<span${attribute("id", node.id)}>${page.render(node.children)}</span>`;
    case "break":
      return "<br>\n";
    case "thematicBreak":
      return "<hr>\n";
    case "html":
      return node.value;
    case "raw":
      return node.format === "html" ? `${node.value}\n` : "";
    case "link":
      return link(node, page);
    case "image":
      return image(node, page);
    case "heading":
      return heading(node, page);
    case "list":
      return list(node, page);
    case "table":
      return table(node, page);
    case "admonition":
      return admonition(node, page);
    case "docstring":
      return `<section class="docstring"${attribute("id", node.id)}><code>${escapeHtml(node.name)}</code>${page.render(node.children)}</section>\n`;
    case "code":
    case "output":
      return `<pre><code>${escapeHtml(node.value)}</code></pre>\n`;
    case "footnoteReference":
      return page.footnotes.cite(node);
    case "footnoteDefinition":
    case "definition":
    case "yaml":
      return "";
    default:
      // A plugin's node: its text is better than nothing.
      return "children" in node ? page.render(node.children) : "value" in node ? escapeHtml(node.value) : "";
  }
}

export function renderContent(
  { tree, title }: Page,
  links: Pick<PageContext, "link" | "anchor">,
  dialect: Dialect,
): string {
  const definitions: FootnoteDefinition[] = [];
  walk(tree, (node) => (node.type === "footnoteDefinition" && definitions.push(node)) || true);
  let names = 0;
  const page: PageContext = {
    ...links,
    footnotes: new Footnotes(definitions, dialect),
    uniqueName: () => `docmend-${++names}`,
    render: (nodes) => nodes.map((node) => renderNode(node, page)).join(""),
  };
  const hasTitle = tree.children.some((node) => node.type === "heading" && node.depth === 1);
  return (
    (hasTitle ? "" : `<h1>${escapeHtml(title)}</h1>\n`) +
    page.render(tree.children) +
    page.footnotes.list(page)
  );
}
