import { gfmTable } from "micromark-extension-gfm-table";
import type { Construct, Extension } from "micromark-util-types";

const DELIMITER_ROW = /^[-:|> \t]+$/;

/** Lines that could be in a table: from the one above a row of dashes to the next blank one. They count from 1. */
function candidateLines(text: string): Set<number> {
  const candidates = new Set<number>();
  let open = false;
  text.split("\n").forEach((line, above) => {
    if (line === "") open = false;
    else if (!open && DELIMITER_ROW.test(line) && line.includes("-")) {
      open = true;
      candidates.add(above);
    }
    if (open) candidates.add(above + 1);
  });
  return candidates;
}

const table = gfmTable().flow?.null as Construct;

/** GFM's tables, tried only where one can be. Unaided, the parser reads every line of prose twice to find out. */
export function tablesOf(text: string): Extension {
  const candidates = candidateLines(text);
  const tokenize: Construct["tokenize"] = function (effects, ok, nok) {
    return candidates.has(this.now().line) ? table.tokenize.call(this, effects, ok, nok) : nok;
  };
  return { flow: { null: { ...table, tokenize } } };
}
