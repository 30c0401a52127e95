import type { AlignType, Table, TableCell, TableRow } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Scope } from "./context.js";
import { inlines } from "./inline.js";

const ALIGNMENTS = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };
/** How many characters fit on a line at each size. */
const SIZES = [
  { command: "\\small", characters: 88 },
  { command: "\\footnotesize", characters: 98 },
  { command: "\\scriptsize", characters: 112 },
  { command: "\\tiny", characters: 156 },
] as const;
const GAP = 2;
const LONGEST_KEPT_WORD = 22;
const IMAGE_WIDTH = 20;

/** In characters: what a column needs so that no word is split, and so that no line is. */
interface Need {
  least: number;
  most: number;
  /** All its text together. */
  total: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

function needOf(cells: readonly (TableCell | undefined)[]): Need {
  const need = { least: 1, most: 1, total: 0 };
  for (const [row, cell] of cells.entries()) {
    const text = textOf(cell);
    // The head is bold, and so wider.
    const scale = row === 0 ? 1.2 : 1;
    const floor = cell?.children.some(({ type }) => type === "image") ? IMAGE_WIDTH : 0;
    for (const word of text.split(/\s/))
      need.least = Math.max(need.least, Math.min(word.length * scale, LONGEST_KEPT_WORD), floor);
    need.total += text.length;
    need.most = Math.max(need.most, text.length * scale, need.least);
  }
  return { ...need, least: need.least + GAP, most: need.most + GAP };
}

/** Each column gets its least; what is left goes to those that would wrap, by the amount of their text. */
function widthsFor(needs: readonly Need[], available: number): number[] {
  const least = sum(needs.map((need) => need.least));
  if (least >= available) return needs.map((need) => (need.least * available) / least);
  const wants = needs.map((need) => (need.most > need.least ? need.total : 0));
  const shares = needs.map((need, at) =>
    Math.min(need.most, need.least + ((available - least) * (wants[at] ?? 0)) / (sum(wants) || 1)),
  );
  const lacking = needs.map((need, at) => need.most - (shares[at] ?? 0));
  const given = Math.min(1, (available - sum(shares)) / (sum(lacking) || 1));
  return shares.map((share, at) => share + (lacking[at] ?? 0) * given);
}

const column = (align: AlignType | undefined, share: number): string =>
  `D{${ALIGNMENTS[align ?? "left"]}}{${share.toFixed(4)}}`;

export function table({ children: rows, align }: Table, scope: Scope): string {
  const [head, ...body] = rows;
  if (!head) return "";
  const needs = head.children.map((_cell, at) => needOf(rows.map((row) => row.children[at])));
  const least = sum(needs.map((need) => need.least));
  const { command, characters } = SIZES.find((size) => least <= size.characters) ?? SIZES[3];
  const indented = Math.max(0.5, 1 - 0.04 * scope.indents);
  const available = characters * indented;
  const widths = widthsFor(needs, available);

  const line = (row: TableRow): string => {
    const cells = widths.map((width, at) => {
      const longestWord = Math.max(2, Math.floor(width - GAP + 0.01));
      const inCell = { ...scope, longestWord, boxed: scope.boxed || row === head };
      return `${row === head ? "\\bfseries" : ""}{}${inlines(row.children[at]?.children ?? [], inCell)}`;
    });
    return `${scope.chapter.mark(row)}${cells.join(" & ")}\\tabularnewline`;
  };
  // A table that breaks across pages cannot stand in a footnote.
  const [environment, repeat] = scope.inFootnote ? ["tabular", ""] : ["longtable", "\\endhead"];
  const columns = widths.map((width, at) => column(align?.[at], width / available)).join("");
  return [
    `\\begin{DMtable}${command}\\begin{${environment}}{${columns}}`,
    `\\toprule\n${line(head)}\n\\midrule${repeat}`,
    ...body.map(line),
    `\\bottomrule\n\\end{${environment}}\\end{DMtable}`,
  ].join("\n");
}
