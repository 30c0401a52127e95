import type { Heading, Nodes } from "mdast";
import type { DocstringNode } from "../../../model/nodes.js";
import { attribute, escapeHtml } from "../../code/escape.js";
import { renderCode } from "../../code/lines.js";
import { preformatted } from "./code-blocks.js";
import type { PageContext } from "./context.js";

/** A heading in a docstring, whose author cannot know the level of the page's headings around it. */
export const rubric = ({ data, children }: Heading, page: PageContext): string =>
  `<p class="rubric"${attribute("id", data?.id)}>${page.render(children)}</p>\n`;

function header({ id, name, label, sourceUrl }: DocstringNode, page: PageContext): string {
  const code = `<code>${escapeHtml(name)}</code>`;
  const title = id ? `<a href="${escapeHtml(page.anchor(id))}">${code}</a>` : code;
  const source = sourceUrl ? ` <a class="docstring-source" href="${escapeHtml(sourceUrl)}">Source</a>` : "";
  return `<header>${title} <span class="docstring-kind">${escapeHtml(label)}</span>${source}</header>\n`;
}

function signature(code: string, language: string, page: PageContext): string {
  return (
    code &&
    `<div class="signature">${preformatted(renderCode(code, language, [], page.highlight), language)}</div>
`
  );
}

const withWrittenSignatures = ({ language, children }: DocstringNode, page: PageContext): Nodes[] =>
  children.map((child) =>
    child.type === "code" && child.data?.signature
      ? { type: "html", value: signature(child.value, language, page) }
      : child,
  );

export function docstring(node: DocstringNode, page: PageContext): string {
  page.docstringDepth++;
  const text =
    signature(node.signatures.join("\n"), node.signatureTag ?? node.language, page) +
    page.render(withWrittenSignatures(node, page));
  page.docstringDepth--;
  // The header has links, which cannot stand in a summary; so the summary is a bare arrow beside them.
  const body = node.collapsed
    ? `<details><summary aria-label="Documentation of ${escapeHtml(node.name)}"></summary>${text}</details>`
    : text;
  return `<section class="docstring"${attribute("id", node.id)}>${header(node, page)}${body}</section>\n`;
}
