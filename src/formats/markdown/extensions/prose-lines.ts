import { indentOf, type Line } from "../../../text/text.js";

/** After the marks of quotes and of a list item. */
const OPENING = /^[ \t>]*(?:(?:[-+*:]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*$)|~{3,})/;
const CLOSING = /^[ \t>]*(`{3,}|~{3,})[ \t]*$/;

/**
 * The lines that are outside front matter and fenced code, with each fence's first line.
 * It reads no containers, so it is quick, and it takes a fence at any indentation for one.
 */
export function proseLines(lines: readonly Line[]): Line[] {
  const hasFrontMatter = lines[0]?.text.trimEnd() === "---";
  const start = hasFrontMatter
    ? lines.findIndex(({ text }, at) => at > 0 && /^(---|\.\.\.)\s*$/.test(text)) + 1
    : 0;
  let open: { marks: string; column: number } | undefined;
  return lines.slice(start).filter(({ text }) => {
    if (open) {
      const closes =
        CLOSING.exec(text)?.[1]?.startsWith(open.marks) && indentOf(text).length < open.column + 4;
      if (closes) open = undefined;
      return false;
    }
    const [opening = "", marks] = OPENING.exec(text) ?? [];
    if (marks) open = { marks, column: opening.length - marks.length };
    return true;
  });
}

export const opensFence = ({ text }: Line): boolean => OPENING.test(text);
