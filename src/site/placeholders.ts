// Julia's Markdown has no HTML, so its authors write <name> and Vector{<:T} in prose and expect to see them.
import type { Html, Nodes, Parents } from "mdast";

const ELEMENTS = new Set(
  `a abbr audio b blockquote br center code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i
  iframe img ins kbd li mark ol p picture pre s script small source span strong style sub summary sup svg table
  tbody td th thead tr u ul video`.split(/\s+/),
);
const HOLDS_BLOCKS = new Set(["root", "blockquote", "listItem", "admonition", "footnoteDefinition"]);

/** Whether what CommonMark read as a tag names no common element. */
export function isPlaceholder(html: string): boolean {
  const name = /^\s*<\/?([a-z][\w-]*)/i.exec(html)?.[1];
  return name !== undefined && !ELEMENTS.has(name);
}

export function asText({ value, position }: Html, parent: Parents): Nodes {
  const text = { type: "text" as const, value, position };
  return HOLDS_BLOCKS.has(parent.type) ? { type: "paragraph", children: [text], position } : text;
}
