import type { PhrasingContent, Reference } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { decoded } from "./decoding.js";
import type { Content } from "./lines.js";
import { giveUp, matchAt } from "./scope.js";
import { nodesOf, type Piece, pieceOf } from "./spans.js";
import { resourceAt } from "./targets.js";

const LABEL = /\[((?:[^\\[\]]|\\[\s\S])*)\]/y;

type Target = { end: number } & ({ url: string; title: string | null } | Omit<Reference, "type">);

function referenceAt(
  text: string,
  from: number,
  close: number,
  labels: ReadonlySet<string>,
): Target | undefined {
  if (labels.size === 0) return undefined;
  const second = matchAt(LABEL, text, close + 1)?.[1];
  if (second === undefined && text[close + 1] === "[") return undefined;
  const label = second || text.slice(from, close);
  const identifier = normalizeIdentifier(label);
  if (!labels.has(identifier)) return undefined;
  if (label.length > 900 || /\n[ \t]|[ \t]\n/.test(label)) giveUp("an unusual label");
  const unnamed = second === undefined ? "shortcut" : "collapsed";
  return {
    label: decoded(label),
    identifier: identifier.toLowerCase(),
    referenceType: second ? "full" : unnamed,
    end: second === undefined ? close + 1 : LABEL.lastIndex,
  };
}

/** Where the brackets from `opener` to `close` lead, if they are a link or an image. */
export const targetOf = (
  text: string,
  opener: Piece,
  close: number,
  labels: ReadonlySet<string>,
): Target | undefined =>
  (text[close + 1] === "(" ? resourceAt(text, close + 1) : undefined) ??
  referenceAt(text, opener.end, close, labels);

export function linkOf(content: Content, opener: Piece, inner: Piece[], target: Target): Piece {
  const children = nodesOf(inner, content);
  const position = content.span(opener.start, target.end);
  const alt = opener.end - opener.start === 2 ? textOf(children) : undefined;
  let node: PhrasingContent;
  if ("url" in target) {
    const { title, url } = target;
    node =
      alt === undefined
        ? { type: "link", title, url, children, position }
        : { type: "image", title, url, alt, position };
  } else {
    const { end: _end, ...reference } = target;
    node =
      alt === undefined
        ? { type: "linkReference", children, position, ...reference }
        : { type: "imageReference", alt, position, ...reference };
  }
  return pieceOf(node, opener.start, target.end, inner);
}
