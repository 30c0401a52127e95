import type { Link, Nodes, PhrasingContent, Root } from "mdast";
import { parseMarkdown } from "../../../formats/markdown/parse.js";
import type { DialectName } from "../../../model/dialect.js";
import type { Positioner } from "../../../text/markup/positions.js";
import { rangeOf, walk } from "../../../text/markup/walk.js";
import { applyEdits, lastAtOrBefore, type Range } from "../../../text/text.js";

/** What to write after `@ref` for a link's target, and whether the link may stay plain text. */
export type TargetOf = (written: string) => { target: string; optional: boolean };

export interface Prose {
  text: string;
  dialect: DialectName;
  at: Positioner;
  targetOf: TargetOf;
}

const INLINE_TAG =
  /(!)?(?:\[([^[\]]{1,200})\])?\{@(link|linkcode|linkplain|inheritDoc)\s+((?:"[^"\n{}]{1,200}")?[^\s|{}]*)([^{}]{0,400})\}/gi;

export function referenceTo(
  written: string,
  label: string,
  { targetOf }: Prose,
  asCode = label === "",
): Link {
  const value = label || written.replace(/^module:|^[#!]|"|!$/g, "");
  if (/^([a-z]+:\/\/|mailto:)/i.test(written))
    return { type: "link", url: written, children: [{ type: "text", value }] };
  const { target, optional } = targetOf(written);
  const children: PhrasingContent[] = [{ type: asCode ? "inlineCode" : "text", value }];
  return { type: "link", url: `@ref ${target}`, data: { optional }, children };
}

function linkOf([, , before, tag = "", written = "", after = ""]: RegExpExecArray, prose: Prose): Link {
  const label = (before ?? after.trim().replace(/^\|/, "")).trim().replace(/\s+/g, " ");
  const code = /^`(.*)`$/.exec(label)?.[1];
  const asCode = code !== undefined || tag === "linkcode" || (label === "" && tag !== "linkplain");
  return referenceTo(written, code ?? label, prose, asCode);
}

/** The inline tags of a text that are not in code, raw HTML or another link. */
function liveTags(source: string, tree: Root): RegExpExecArray[] {
  const dead: Range[] = [];
  walk(tree, (node) => {
    const isBareLink = node.type === "link" && source[rangeOf(node).start] !== "[";
    if (!/^(code|inlineCode|html|math|inlineMath|link)$/.test(node.type) || isBareLink) return true;
    dead.push(rangeOf(node));
    return false;
  });
  return [...source.matchAll(INLINE_TAG)].filter(({ index }) => {
    const range = dead[lastAtOrBefore(dead.length, (at) => dead[at]?.start ?? 0, index)];
    return !range || index < range.start || index >= range.end;
  });
}

/** A range of a comment as Markdown, with its inline tags as links and its positions in the whole comment. */
export async function parseProse(range: Range, prose: Prose): Promise<Root> {
  const source = prose.text.slice(range.start, range.end);
  let tree = await parseMarkdown(source, { dialect: prose.dialect });
  const tags = source.includes("{@") ? liveTags(source, tree) : [];
  const links = new Map(tags.map((tag) => [tag.index + (tag[1] ? 1 : 0), tag]));
  if (links.size > 0) {
    // Each tag gives way to a link of the same length, so that every offset stays true.
    const masks = tags.map(({ index, 0: all, 1: bang }) => ({
      start: index,
      end: index + all.length,
      text: `${bang ? "¡" : ""}[${"x".repeat(all.length - (bang ? 5 : 4))}]()`,
    }));
    tree = await parseMarkdown(applyEdits(source, masks), { dialect: prose.dialect });
  }
  walk(tree, (node: Nodes) => {
    if (!node.position) return;
    const { start, end } = rangeOf(node);
    const tag = node.type === "link" ? links.get(start) : undefined;
    if (tag) Object.assign(node, linkOf(tag, prose));
    if (node.type === "text" && links.get(end)?.[1]) node.value = `${node.value.slice(0, -1)}!`;
    prose.at({ start: range.start + start, end: range.start + end }, node);
  });
  return tree;
}
