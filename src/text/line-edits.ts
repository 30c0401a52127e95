import { diffArrays } from "diff";
import { linesOf, type Range, type TextEdit } from "./text.js";

const DIFF_EFFORT = 200;

/**
 * Edits that turn the lines of `region` into `lines`, leaving alone each line that is already right.
 * The region starts at the end of the line above it, so it is empty or starts with a newline. That one shape
 * covers insertion, deletion, a last line without a newline, and quotes that close on the last line.
 */
export function replaceLines(text: string, region: Range, lines: readonly string[], indent = ""): TextEdit[] {
  const old = linesOf(text.slice(region.start, region.end)).slice(1);
  const wanted = lines.map((line) => (line === "" ? "" : indent + line));
  const changes = diffArrays(
    old.map((line) => line.text),
    wanted,
    { maxEditLength: DIFF_EFFORT },
  );
  const spell = (added: readonly string[]): string => added.map((line) => `\n${line}`).join("");
  if (!changes) return [{ ...region, text: spell(wanted) }];

  const edits: TextEdit[] = [];
  let offset = region.start;
  for (const { value, added, removed } of changes) {
    const end = added ? offset : offset + spell(value).length;
    if (added || removed) {
      const previous = edits.at(-1);
      const edit = previous?.end === offset ? previous : { start: offset, end, text: "" };
      if (edit !== previous) edits.push(edit);
      edit.end = end;
      if (added) edit.text += spell(value);
    }
    offset = end;
  }
  return edits;
}
