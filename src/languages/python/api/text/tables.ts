import type { Table, TableCell } from "mdast";
import { isBlank, type Line, type Range } from "../../../../text/text.js";
import { text } from "../../../docstring-nodes.js";
import { type BlockReader, type Cursor, type Parser, rangeOfLines } from "./lines.js";
import { codeBlock } from "./nodes.js";

const SIMPLE_RULE = /^={2,}( +={2,})+\s*$/;
const GRID_RULE = /^\+[-=+]+\+\s*$/;
const PIPE_RULE = /^(?=.*\|)(?=.*-)[-:| ]+$/;

/** Rows of cells, each of which has a piece on one or more lines. */
type Rows = Range[][][];

function trimmed({ text, start }: Line, from: number, to?: number): Range[] {
  const piece = text.slice(from, to);
  const first = start + from + piece.length - piece.trimStart().length;
  return isBlank(piece) ? [] : [{ start: first, end: first + piece.trim().length }];
}

function addLine(rows: Rows, cells: Range[][], continues: boolean): void {
  const row = rows.at(-1);
  if (continues && row) for (const [at, cell] of cells.entries()) row[at]?.push(...cell);
  else rows.push(cells);
}

function tableOf(rows: Rows, range: Range, parser: Parser): Table {
  const cellOf = (pieces: Range[]): TableCell => ({
    type: "tableCell",
    children: pieces.flatMap((piece, at) => [...(at > 0 ? [text(" ")] : []), ...parser.inline(piece)]),
  });
  const children = rows.map((cells) => ({ type: "tableRow" as const, children: cells.map(cellOf) }));
  return parser.at(range, { type: "table", align: rows[0]?.map(() => null), children });
}

/** Columns under rules of `=`. The table ends at the rule that a blank line follows. */
function simpleRows(cursor: Cursor): Rows {
  const starts = Array.from(cursor.next().text.matchAll(/=+/g), ({ index }) => index);
  const rows: Rows = [];
  while (!cursor.done) {
    const line = cursor.next();
    if (SIMPLE_RULE.test(line.text) && isBlank(cursor.peek().text)) break;
    if (/^[-= ]*$/.test(line.text)) continue;
    const own = starts.slice(0, Math.max(20, line.text.length));
    const cells = own.map((start, at) => trimmed(line, start, starts[at + 1]));
    addLine(rows, cells, cells[0]?.length === 0);
  }
  return rows;
}

const barsOf = (line: Line, bar: RegExp): number[] =>
  Array.from(line.text.matchAll(bar), ({ index }) => index);

/** Undefined if a cell spans several rows or columns. */
function gridRows(lines: Line[]): Rows | undefined {
  const edges = lines[0] ? barsOf(lines[0], /\+/g) : [];
  const rows: Rows = [];
  for (const [at, line] of lines.entries()) {
    if (GRID_RULE.test(line.text)) continue;
    if (!edges.every((edge) => line.text[edge] === "|")) return undefined;
    const cells = edges.slice(1).map((edge, column) => trimmed(line, (edges[column] ?? 0) + 1, edge));
    addLine(rows, cells, !GRID_RULE.test(lines[at - 1]?.text ?? ""));
  }
  return rows;
}

function pipeRow(line: Line): Range[][] {
  const edges = [-1, ...barsOf(line, /(?<!\\)\|/g)];
  const cells = edges.map((edge, at) => trimmed(line, edge + 1, edges[at + 1]));
  return cells.slice(line.text.startsWith("|") ? 1 : 0, line.text.trimEnd().endsWith("|") ? -1 : undefined);
}

export const readTable: BlockReader = (cursor, parser) => {
  const first = cursor.peek();
  if (SIMPLE_RULE.test(first.text)) return [tableOf(simpleRows(cursor), first, parser)];
  const isGrid = GRID_RULE.test(first.text);
  if (!isGrid && !(first.text.includes("|") && PIPE_RULE.test(cursor.peek(1).text))) return undefined;
  const lines = cursor.take((line) => !isBlank(line.text));
  const rows = isGrid ? gridRows(lines) : lines.toSpliced(1, 1).map(pipeRow);
  return [rows?.length ? tableOf(rows, rangeOfLines(lines), parser) : codeBlock(lines, undefined, parser)];
};
