import type { Nodes } from "mdast";
import type { Page } from "../../../model/site.js";
import { withLinks } from "../../../site/raw-html.js";
import { attribute, escapeHtml } from "../../code/escape.js";
import { isMath } from "../../page-parts.js";
import { withAttributes } from "./attributes.js";
import { admonition, heading, list, table } from "./blocks.js";
import { codeBlock, continuesTabs, inlineCode, isTab, output, type Tab, tabs } from "./code-blocks.js";
import type { PageContext, PageTools } from "./context.js";
import { docstring, rubric } from "./docstring.js";
import { image, link } from "./links.js";
import { math } from "./math.js";

function renderNode(node: Nodes, page: PageContext): string {
  switch (node.type) {
    case "text":
      return escapeHtml(node.value);
    case "paragraph":
      return `<p>${page.render(node.children)}</p>\n`;
    case "inlineCode":
      return inlineCode(node);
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
    case "box":
    case "span":
      return `<${node.tag}>${page.render(node.children)}</${node.tag}>`;
    case "break":
      return "<br>\n";
    case "thematicBreak":
      return "<hr>\n";
    case "html":
      return withLinks(node, page.link);
    case "raw":
      return node.format === "html" ? `${withLinks(node, page.link)}\n` : "";
    case "link":
      return link(node, page);
    case "image":
      return image(node, page);
    case "heading":
      return page.docstringDepth > 0 ? rubric(node, page) : heading(node, page);
    case "list":
      return list(node, page);
    case "table":
      return table(node, page);
    case "admonition":
      return admonition(node, page);
    case "docstring":
      return docstring(node, page);
    case "code":
      return isMath(node) ? math(node, page) : codeBlock(node, page);
    case "output":
      return output(node);
    case "math":
    case "inlineMath":
      return math(node, page);
    case "footnoteReference":
      return page.footnotes.cite(node);
    case "footnoteDefinition":
    case "definition":
    case "yaml":
      return "";
    default:
      // A plugin's node: its text is better than nothing.
      return "children" in node
        ? page.render(node.children)
        : "value" in node
          ? escapeHtml(String(node.value))
          : "";
  }
}

function renderNodes(nodes: readonly Nodes[], page: PageContext): string {
  let html = "";
  let group: Tab[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    if (node?.data?.anchor) html += `<div${attribute("id", node.data.anchor)}></div>`;
    if (isTab(node)) {
      group.push(node);
      if (continuesTabs(node, nodes[at + 1])) continue;
      html += tabs(group, page);
      group = [];
    } else if (node?.data?.attributes) html += withAttributes(renderNode(node, page), node.data.attributes);
    else if (node) html += renderNode(node, page);
  }
  return html;
}

const isTitle = (node: Nodes): boolean =>
  node.type === "heading"
    ? node.depth === 1
    : (node.type === "html" || node.type === "raw") && /<h1[\s>]/i.test(node.value);

/** A page's article. Only `html` and `raw` nodes reach it unescaped. */
export function renderContent({ tree, title }: Page, tools: PageTools): string {
  let names = 0;
  const page: PageContext = {
    ...tools,
    docstringDepth: 0,
    uniqueName: () => `docmend-${++names}`,
    render: (nodes) => renderNodes(nodes, page),
  };
  const addedTitle = tree.children.some(isTitle) ? "" : `<h1>${escapeHtml(title)}</h1>\n`;
  return addedTitle + page.render(tree.children) + page.footnotes.list(page);
}
