// Pairs the marks of emphasis and strikethrough, and joins what is left over into text.
import type { PhrasingContent } from "mdast";
import type { Content } from "./lines.js";
import { DEEPEST, giveUp } from "./scope.js";

/** A stretch of inline content: a finished node, text, or a run of marks that may yet be paired. */
export class Piece {
  node: PhrasingContent | undefined;
  /** How many levels of nodes it holds. */
  depth = 0;
  /** Of a run of marks. */
  mark = "";
  opens = false;
  closes = false;

  /** `value` is needed only for text that is not the content's own from `start` to `end`. */
  constructor(
    public start: number,
    public end: number,
    readonly value?: string,
  ) {}
}

export function pieceOf(node: PhrasingContent, start: number, end: number, inner?: readonly Piece[]): Piece {
  const piece = new Piece(start, end);
  piece.node = node;
  if (inner) for (const { depth } of inner) piece.depth = Math.max(piece.depth, depth + 1);
  return piece.depth > DEEPEST ? giveUp("deep nesting") : piece;
}

function fits(opener: Piece, closer: Piece): boolean {
  if (!opener.opens || opener.mark !== closer.mark) return false;
  const before = opener.end - opener.start;
  const after = closer.end - closer.start;
  if (closer.mark === "~") return before === after;
  // CommonMark's rule of three, which keeps `*a**b**c*` whole.
  return !(opener.closes || closer.opens) || after % 3 === 0 || (before + after) % 3 !== 0;
}

function pair(pieces: Piece[], content: Content, tildes: boolean): void {
  for (let at = 1; at < pieces.length; at++) {
    const closer = pieces[at] as Piece;
    if (!closer.closes || (closer.mark === "~") !== tildes) continue;
    let open = at - 1;
    while (open >= 0 && !fits(pieces[open] as Piece, closer)) open--;
    if (open < 0) continue;
    const opener = pieces[open] as Piece;
    const width = Math.min(2, opener.end - opener.start, closer.end - closer.start);
    opener.end -= width;
    closer.start += width;
    const inner = pieces.slice(open + 1, at);
    const emphasis = width === 2 ? "strong" : "emphasis";
    const children = nodesOf(inner, content);
    const node = {
      type: tildes ? "delete" : emphasis,
      children,
      position: content.span(opener.end, closer.start),
    } as const;
    const first = opener.start === opener.end ? open : open + 1;
    const last = closer.start === closer.end ? at : at - 1;
    pieces.splice(first, last - first + 1, pieceOf(node, opener.end, closer.start, inner));
    at = first;
  }
}

/** Where the two kinds of span overlap, the kind that is paired first wins. */
export function nodesOf(pieces: Piece[], content: Content, tildesFirst = true): PhrasingContent[] {
  if (pieces.length > 2) {
    pair(pieces, content, tildesFirst);
    pair(pieces, content, !tildesFirst);
  }
  const nodes: PhrasingContent[] = [];
  for (let at = 0; at < pieces.length; ) {
    const first = pieces[at] as Piece;
    if (first.node) {
      nodes.push(first.node);
      at++;
      continue;
    }
    let value = "";
    let last = first;
    for (; at < pieces.length && !(pieces[at] as Piece).node; at++) {
      last = pieces[at] as Piece;
      value += last.value ?? content.text.slice(last.start, last.end);
    }
    nodes.push({ type: "text", value, position: content.span(first.start, last.end) });
  }
  return nodes;
}
