// remark needs some 30 kB for each row while it reads a table, so a long one is read a window at a time too.
import type { RootContent } from "mdast";
import type { Place } from "./window.js";

/** If the window ends in a table, the next can start at its last row, below a copy of its head. */
export function placeInTable(window: string, from: Place, last: RootContent | undefined): Place | undefined {
  if (last?.type !== "table" || last.children.length < 3 || last.position?.start.column !== 1)
    return undefined;
  const [first, row] = [last.children[1], last.children.at(-1)].map((each) => each?.position?.start);
  if (first?.offset === undefined || row?.offset === undefined) return undefined;
  const head = window.slice(last.position.start.offset, first.offset - first.column + 1);
  const rowStart = from.offset + row.offset - row.column + 1;
  return { offset: rowStart - head.length, linesAbove: from.linesAbove + row.line - 3, head };
}

/** The blocks of all windows, with each table whole again. */
export function joinTables(windows: readonly (Place & { blocks: RootContent[] })[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const { head, blocks } of windows) {
    const [table, rest] = [joined.at(-1), blocks[0]];
    const goesOn = head !== "" && table?.type === "table" && rest?.type === "table";
    if (goesOn) {
      table.children.pop();
      for (const row of rest.children.slice(1)) table.children.push(row);
      if (table.position && rest.position) table.position.end = rest.position.end;
    }
    for (const block of blocks.slice(goesOn ? 1 : 0)) joined.push(block);
  }
  return joined;
}
