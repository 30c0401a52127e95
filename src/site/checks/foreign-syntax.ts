import type { Nodes } from "mdast";
import type { UnrenderedPart } from "../../model/nodes.js";
import { unreadProseOf } from "../../text/markup/unread.js";
import { rangeIn, walk } from "../../text/markup/walk.js";
import type { Passage } from "../passage.js";
import type { Unrendered } from "../unrendered.js";

interface Sign {
  kind: string;
  pattern: RegExp;
  /** It means something only to a generator that fills in templates. */
  inTemplates?: boolean;
}

/** What other generators act on, and is plain text in CommonMark. */
const SIGNS: readonly Sign[] = [
  { kind: "what look like ::: blocks", pattern: /^:{3,} ?[\w{][\w.{}-]{0,60}/gm },
  { kind: "what look like /// blocks", pattern: /^\/{3,} ?[\w-]{1,40}(?= ?\||$)/gm },
  {
    kind: "what look like includes",
    pattern: /^(?:-+8<-+ "[^"\n]{1,80}"|<<< ?[@./]\S{1,80})|\{![^{}\n]{1,80}!\}|^\{\* [^{}\n]{1,80}\*\}/gm,
  },
  { kind: "what look like template tags", pattern: /\{%-? ?[\w-]{1,40}|\{\{[<%] ?[\w-]{1,40}/g },
  {
    kind: "what look like template variables",
    pattern: /\{\{-? ?[\w$][^{}\n]{0,60}\}\}/g,
    inTemplates: true,
  },
  {
    kind: "what look like attribute lists",
    pattern: /\{: ?[#.a-z][^{}\n]{0,60}\}|\{ ?\.[a-z][^{}\n]{0,60}\}/g,
  },
  { kind: "what look like markers for a table of contents", pattern: /^\[\[_?toc_?\]\]$|^\[TOC\]$/gim },
  { kind: "what look like inline footnotes", pattern: /(?<=[\p{L}.,])\^\[\p{L}+ [^\]\n]{1,30}/gu },
  { kind: "what look like CriticMarkup edits", pattern: /\{(?:\+\+|--|==|>>)[^{}\n]{1,40}/g },
];
const MAY_HAVE_SIGN = /:::|\/\/\/ ?\w|8<-|<<<|\{[{%!*:+=>. -]|\[_?toc|\^\[/i;
const DIAGRAMS = /^(mermaid|plantuml|vegalite)$/;

function partsOf(node: Nodes, { text, dialect }: Passage): UnrenderedPart[] {
  const at = (written: string) => text.locate(rangeIn(text.text, node, written));
  if (node.type === "code" && dialect.layout && DIAGRAMS.test(node.lang ?? ""))
    return [
      { kind: "diagrams", effect: "their source is shown as code", example: node.lang ?? "", place: at("") },
    ];
  const isComment = node.type === "html" && /^\s*<(!--|script|style|pre|code)/.test(node.value);
  if ((node.type !== "text" && node.type !== "html") || isComment || !MAY_HAVE_SIGN.test(node.value))
    return [];
  return SIGNS.filter(({ inTemplates }) => !inTemplates || dialect.hasTemplates).flatMap(
    ({ kind, pattern }) =>
      Array.from(node.value.matchAll(pattern), ([example]) => ({
        kind,
        effect: "readers see them as they are written",
        example,
        place: at(example),
      })),
  );
}

/** Collects what a page would show raw, or leaves out. True if there is any, which may hold anchors. */
export function findUnrendered(tree: Nodes, passage: Passage, unrendered: Unrendered): boolean {
  const parts = [...((tree.type === "root" && tree.data?.unrendered) || [])];
  if (passage.dialect.layout || MAY_HAVE_SIGN.test(passage.text.text))
    walk(tree, (node) => {
      if (node.data?.isLiteral) return false;
      if ("value" in node) for (const part of partsOf(node, passage)) parts.push(part);
      const unread = unreadProseOf(node);
      return !unread || MAY_HAVE_SIGN.test(unread.source);
    });
  for (const part of parts) unrendered.add(part);
  return parts.length > 0;
}
