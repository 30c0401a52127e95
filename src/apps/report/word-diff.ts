import { diffWordsWithSpace } from "diff";
import { printable, type Style } from "./style.js";

const DIFF_EFFORT = 300;
const MOST_LINES = 40;

interface Part {
  value: string;
  changed: boolean;
}

/** One side, line by line. Changed words are inverted, or without colour marked on a line below. */
function side(parts: readonly Part[], sign: string, paint: (text: string) => string, style: Style): string[] {
  const lines: Part[][] = [[]];
  for (const { value, changed } of parts) {
    value.split("\n").forEach((piece, at) => {
      if (at > 0) lines.push([]);
      lines.at(-1)?.push({ value: piece, changed });
    });
  }
  const firstChange = lines.findIndex((line) => line.some(({ changed }) => changed));
  const from = lines.length > MOST_LINES ? Math.max(0, firstChange - 3) : 0;
  const shown = lines.slice(from, from + MOST_LINES).flatMap((line) => {
    const text = paint(
      `${sign} ${line.map(({ value, changed }) => (changed ? style.inverse(value) : value)).join("")}`,
    );
    const marks = line
      .map(({ value, changed }) => value.replace(/[^\t]/gu, changed ? "^" : " "))
      .join("")
      .trimEnd();
    const partly = marks !== "" && line.some(({ value, changed }) => !changed && value !== "");
    return partly && !style.coloured ? [text, `  ${marks}`] : [text];
  });
  const cut = (count: number): string[] => (count > 0 ? [style.dim(`${sign} … ${count} more lines`)] : []);
  return [...cut(from), ...shown, ...cut(lines.length - from - MOST_LINES)];
}

export function wordDiff(expected: string, actual: string, style: Style): string[] {
  const [before, after] = [printable(expected), printable(actual)];
  const changes = diffWordsWithSpace(before, after, { maxEditLength: DIFF_EFFORT }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  const old = changes
    .filter(({ added }) => !added)
    .map(({ value, removed }) => ({ value, changed: removed }));
  const now = changes
    .filter(({ removed }) => !removed)
    .map(({ value, added }) => ({ value, changed: added }));
  return [
    ...(before === "" ? ["expected no output"] : ["expected:", ...side(old, "-", style.red, style)]),
    ...(after === "" ? ["got no output"] : ["actual:", ...side(now, "+", style.green, style)]),
  ];
}
