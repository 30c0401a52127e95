import type { Code, Heading, List, Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Admonition, DocstringNode, Raw } from "../../model/nodes.js";
import { partsOf } from "../page-parts.js";
import type { Scope } from "./context.js";
import { escapePlain, escapeText, escapeUrl } from "./escape.js";
import { formula, html, inlines, text, waitingFootnotes } from "./inline.js";
import { listing } from "./listings.js";
import { withoutMarks } from "./origins.js";
import { table } from "./tables.js";

const SECTIONS = ["\\section", "\\subsection", "\\subsubsection"];
const BULLETS = ["•", "–", "·"];
const COLOURS = new Map(
  Object.entries({
    tip: "DMtip",
    important: "DMimportant",
    compat: "DMimportant",
    todo: "DMimportant",
    warning: "DMwarning",
    caution: "DMdanger",
    danger: "DMdanger",
    details: "DMmuted",
  }),
);

const indented = (scope: Scope): Scope => ({ ...scope, indents: scope.indents + 1 });

function target(id: string | undefined, { chapter: { book, page } }: Scope): string {
  return id === undefined ? "" : `\\DMtarget{${book.target(page.path, id)}}`;
}

/** `\section` and its kin. The contents and bookmarks get the plain text. */
export function titled(command: string, plain: string, rich: string): string {
  const short = `\\texorpdfstring{${escapeText(plain.slice(0, 200))}}{${escapePlain(plain)}}`;
  return `${command}[{${short}}]{${rich}}`;
}

function heading(node: Heading, scope: Scope): string {
  const rich = target(node.data?.id, scope) + inlines(node.children, { ...scope, boxed: true });
  const isNested = scope.inDocstring || scope.inFootnote || scope.indents > 0;
  const command = isNested ? undefined : SECTIONS[Math.max(0, node.depth - 2 + scope.chapter.headingShift)];
  return command ? titled(command, textOf(node, { includeHtml: false }), rich) : `\\DMheading{${rich}}`;
}

function code(node: Code, scope: Scope): string {
  const caption = [node.data?.tab, node.data?.title].filter(Boolean).join(": ");
  return (caption && `\\DMheading{\\small ${text(caption, scope)}}\n`) + listing(node, scope);
}

function list({ ordered, start, spread, children }: List, scope: Scope): string {
  const first = start ?? 1;
  const inItem = { ...indented(scope), listDepth: (scope.listDepth ?? 0) + 1 };
  const items = children.map((item, at) => {
    const bullet = ordered ? `${first + at}.` : BULLETS[(scope.listDepth ?? 0) % BULLETS.length];
    const label = typeof item.checked === "boolean" ? escapeText(item.checked ? "☑" : "☐") : bullet;
    return `\\item[${label}]${blocks(item.children, inItem)}`;
  });
  const width = ordered ? 1.2 + 0.6 * String(first + children.length - 1).length : 1.5;
  const gap = spread || children.some((item) => item.spread) ? "" : "[2pt]";
  return [`\\begin{DMindent}${gap}{${width.toFixed(1)}em}`, ...items, "\\end{DMindent}"].join("\n");
}

function admonition(node: Admonition, scope: Scope): string {
  const { kind, id } = node;
  const { label, body } = partsOf(node);
  const opening = `\\begin{DMadmonition}{${COLOURS.get(kind) ?? "DMnote"}}{${target(id, scope)}${inlines(label, { ...scope, boxed: true })}}`;
  return [opening, blocks(body, indented(scope)), "\\end{DMadmonition}"].join("\n");
}

function docstring(node: DocstringNode, scope: Scope): string {
  const url = node.sourceUrl && escapeUrl(node.sourceUrl);
  const label = `${text(node.label, scope)}${url ? `\\hfill\\href{${url}}{\\small source}` : ""}`;
  const parts = [
    `\\begin{DMdocstring}{${target(node.id, scope)}}{${text(node.name, scope)}}{${label}}`,
    node.signatures.length > 0 ? listing(node, scope) : "",
    blocks(node.children, { ...indented(scope), inDocstring: true }),
    "\\end{DMdocstring}",
  ];
  return parts.filter(Boolean).join("\n");
}

function raw(node: Raw, { chapter }: Scope): string {
  if (node.format !== "latex") return "";
  const braces = node.value.replace(/\\.|%.*/g, "");
  if (braces.split("{").length !== braces.split("}").length) chapter.book.unbalanced ??= chapter.origin;
  const lines = withoutMarks(node.value).split("\n");
  return `${lines.map((line, at) => chapter.mark(node, at + 1) + line.trimStart()).join("\n")}\n`;
}

function block(node: Nodes, scope: Scope): string {
  switch (node.type) {
    case "paragraph":
      return inlines(node.children, scope);
    case "heading":
      return heading(node, scope);
    case "code":
      return code(node, scope);
    case "output":
      return listing(node, scope);
    case "math":
      return formula(node, scope);
    case "list":
      return list(node, scope);
    case "blockquote":
      return `\\begin{DMquote}\n${blocks(node.children, indented(scope))}\n\\end{DMquote}`;
    case "table":
      return table(node, scope);
    case "admonition":
      return admonition(node, scope);
    case "box":
      return node.tag === "dd"
        ? `\\begin{DMindent}{1.5em}\n\\item[]${blocks(node.children, indented(scope))}\n\\end{DMindent}`
        : blocks(node.children, scope);
    case "docstring":
      return docstring(node, scope);
    case "thematicBreak":
      return "{\\color{DMmuted}\\rule{\\linewidth}{0.4pt}}";
    case "raw":
      return raw(node, scope);
    case "html":
      return html(node, scope);
    case "footnoteDefinition":
      return "";
    default: {
      // A node that a remark plugin made leaves its content.
      const holdsBlocks = "children" in node && node.children.some(({ type }) => type === "paragraph");
      return holdsBlocks ? blocks(node.children, scope) : inlines([node], scope);
    }
  }
}

export function blocks(nodes: readonly Nodes[], scope: Scope): string {
  const written = nodes.map((node, at) => {
    const mark = scope.chapter.mark(node);
    const tex = block(node, scope) + waitingFootnotes(scope);
    // A formula belongs to the paragraph before it; after a blank line TeX would add an empty one.
    const gap = node.type === "math" && /^(paragraph|math)$/.test(nodes[at - 1]?.type ?? "") ? "\n" : "\n\n";
    // A long table starts a new page by itself, and would leave its heading behind.
    const room =
      node.type === "heading" && nodes[at + 1]?.type === "table" ? "\\Needspace{10\\baselineskip}" : "";
    return tex.trim() === "" ? "" : gap + mark + room + tex;
  });
  return written.join("").trimStart();
}
