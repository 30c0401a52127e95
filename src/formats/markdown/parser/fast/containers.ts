// Quotes and lists: the marks that open them, and those that keep them open on a later line.
import type { Blockquote, List, ListItem, RootContent } from "mdast";
import { LIMITS } from "../../../../base/limits.js";
import { afterIndent, type Line, type Point, type Position, pointOn, spanOf } from "./lines.js";
import { giveUp, matchAt, skipSpaces } from "./scope.js";

export const THEMATIC_BREAK = /(?:(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})(?=\n|$)/y;
const MARKER = /(?:[-+*]|(\d{1,9})[.)])(?=[ \t\n]|$)/y;

export interface Marker {
  at: number;
  /** The bullet, or what follows the number. */
  mark: string;
  number: string | undefined;
  end: number;
}

export function markerAt(text: string, at: number): Marker | undefined {
  const code = text.charCodeAt(at);
  const match = code >= 42 && code <= 57 ? matchAt(MARKER, text, at) : null;
  if (!match || matchAt(THEMATIC_BREAK, text, at)) return undefined;
  const end = at + match[0].length;
  return { at, mark: text.charAt(end - 1), number: match[1], end };
}

export interface Container {
  readonly node: RootContent;
  /** Where its blocks go. */
  readonly children: RootContent[];
  readonly item?: ListItem;
  /** Takes its marks off a line. A list gives the marker, if the line starts its next item. */
  continues(text: string, line: Line): boolean | Marker;
  /** `last` is the last line within it that is not blank. */
  close(last: Line): void;
}

const positionOf = (node: RootContent): Position => node.position as Position;

export function closeAt(node: RootContent, last: Line): void {
  const position = positionOf(node);
  position.end = pointOn(last, last.end);
  if (last.number - position.start.line > LIMITS.containerLines / 2) giveUp("a very long list or quote");
}

export class Quote implements Container {
  readonly children: RootContent[] = [];
  readonly node: Blockquote;

  constructor(text: string, line: Line, at: number) {
    this.node = {
      type: "blockquote",
      children: this.children as Blockquote["children"],
      position: spanOf(line, at),
    };
    this.continues(text, line);
  }

  continues(text: string, line: Line): boolean {
    const at = afterIndent(text, line.at);
    if (at - line.at > 3 || text[at] !== ">") return false;
    line.at = afterIndent(text, at + 1, 1);
    return true;
  }

  close(last: Line): void {
    closeAt(this.node, last);
  }
}

export class Items implements Container {
  readonly node: List;
  item!: ListItem;
  children!: RootContent[];
  readonly #mark: string;
  #indent = 0;

  constructor(text: string, line: Line, marker: Marker) {
    const ordered = marker.number !== undefined;
    const start = ordered ? Number(marker.number) : null;
    this.node = {
      type: "list",
      ordered,
      start,
      spread: false,
      children: [],
      position: spanOf(line, marker.at),
    };
    this.#mark = marker.mark;
    this.#startItem(text, line, marker);
  }

  continues(text: string, line: Line): boolean | Marker {
    const at = afterIndent(text, line.at, this.#indent);
    if (at - line.at === this.#indent || at === line.end) {
      line.at = at;
      return true;
    }
    const marker = at - line.at < 4 ? markerAt(text, at) : undefined;
    return marker?.mark === this.#mark && marker;
  }

  nextItem(text: string, line: Line, marker: Marker): void {
    this.#endItem(line.number);
    this.#startItem(text, line, marker);
  }

  close(last: Line): void {
    this.#endItem(last.number);
    closeAt(this.node, last);
  }

  #startItem(text: string, line: Line, { at, end }: Marker): void {
    if (skipSpaces(text, end) === line.end) giveUp("a list item that starts with a blank line");
    const spaces = afterIndent(text, end) - end;
    const contentStart = end + (spaces > 4 ? 1 : spaces);
    this.#indent = contentStart - line.at;
    line.at = contentStart;
    this.children = [];
    const children = this.children as ListItem["children"];
    this.item = { type: "listItem", spread: false, checked: null, children, position: spanOf(line, at) };
    this.node.children.push(this.item);
  }

  #endItem(nextLine: number): void {
    let end: Point | undefined;
    for (const child of this.children) {
      if (end && positionOf(child).start.line > end.line + 1) this.item.spread = true;
      end = positionOf(child).end;
    }
    if (!end) return;
    positionOf(this.item).end = { line: end.line, column: end.column, offset: end.offset };
    if (nextLine > end.line + 1) this.node.spread = true;
  }
}
