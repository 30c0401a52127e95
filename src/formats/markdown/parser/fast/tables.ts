import type { AlignType, TableCell, TableRow } from "mdast";
import { PastLimit } from "../guards.js";
import { hasTooManyCells, TOO_MANY_CELLS } from "../size.js";
import { Content, type Line, pointOn, spanOf } from "./lines.js";
import type { Leaf, Page } from "./page.js";
import { giveUp, matchAt, skipSpaces, trimmedEnd } from "./scope.js";

const DELIMITER_MARKS = /[-:| \t]+(?=\n|$)/y;
const PIPE = 124;
const BACKSLASH = 92;

function rowOf({ text, pending }: Page, line: Line): TableRow {
  const start = skipSpaces(text, line.at);
  const last = trimmedEnd(text, start, line.end);
  const lines = [line];
  const children: TableCell[] = [];
  let cellStart = start;
  let at = text.charCodeAt(start) === PIPE ? start + 1 : start;
  if (at === last) giveUp("a row without cells");
  while (at < last) {
    const from = skipSpaces(text, at);
    while (at < last && text.charCodeAt(at) !== PIPE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
    const position = { start: pointOn(line, cellStart), end: pointOn(line, at + 1 < last ? at : line.end) };
    const node: TableCell = { type: "tableCell", children: [], position };
    const to = trimmedEnd(text, from, Math.min(at, last));
    if (from < to) pending.push({ node, content: new Content(text, lines, from, to) });
    children.push(node);
    cellStart = at++;
  }
  return { type: "tableRow", children, position: spanOf(line, start) };
}

function alignmentOf(cell: string): AlignType {
  const [, left, right] = /^[ \t]*(:?)-+(:?)[ \t]*$/.exec(cell) ?? giveUp("an unusual row of dashes");
  if (left) return right ? "center" : "left";
  return right ? "right" : null;
}

/** The alignments, if the row of dashes below a table's head starts here. */
export function alignmentsAt(text: string, at: number): AlignType[] | undefined {
  const row = matchAt(DELIMITER_MARKS, text, at)?.[0];
  if (row === undefined || !row.includes("-") || !/[|:]/.test(row)) return undefined;
  return row
    .trimEnd()
    .replace(/^\||\|$/g, "")
    .split("|")
    .map(alignmentOf);
}

export function openTable(page: Page, head: Line, dashes: Line, align: AlignType[]): Leaf {
  const children = [rowOf(page, head)];
  if (children[0]?.children.length !== align.length) giveUp("a head that does not fit its dashes");
  let last = dashes;
  return {
    kind: "table",
    add(line) {
      children.push(rowOf(page, line));
      if (hasTooManyCells(children)) throw new PastLimit(TOO_MANY_CELLS, skipSpaces(page.text, head.at));
      last = line;
      return false;
    },
    close(siblings) {
      siblings.push({
        type: "table",
        align,
        children,
        position: spanOf(head, skipSpaces(page.text, head.at), last),
      });
    },
  };
}
