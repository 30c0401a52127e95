import type { Nodes } from "mdast";
import { SourceFile } from "../source-file.js";
import type { Range } from "../text.js";

/** Gives a node the position of a range, and returns it. */
export type Positioner = <N extends Nodes>(range: Range, node: N) => N;

/** For trees that are built from another markup than Markdown. */
export function positioner(text: string): Positioner {
  const lines = new SourceFile("", text);
  return ({ start, end }, node) => {
    const { line, column, endLine, endColumn } = lines.locate({ start, end });
    node.position = {
      start: { line, column, offset: start },
      end: { line: endLine, column: endColumn, offset: end },
    };
    return node;
  };
}
