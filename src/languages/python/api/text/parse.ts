import type { Root } from "mdast";
import { parseMarkdown } from "../../../../formats/markdown/parse.js";
import { DIALECTS } from "../../../../model/config/dialects.js";
import type { DialectName } from "../../../../model/dialect.js";
import { positioner } from "../../../../text/markup/positions.js";
import { rangeOf, walk } from "../../../../text/markup/walk.js";
import { applyEdits, indentOf, isBlank, type Line, linesOf } from "../../../../text/text.js";
import { parseStructured } from "./blocks.js";
import { Cursor, isIndented, joined, outdented, rangeOfLines } from "./lines.js";
import { isField, isGoogleHeader, isUnderlined } from "./sections.js";

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,}(?= ?\w))/;
const PROMPT = /^\s*>>>( |$)/;
const REST = /^\s*\.\. |::\s*$|:\w{1,20}:`|>`_/;
const MARKDOWN =
  /\]\((@|https?:|#|\.{1,2}\/|[\w/-]{1,100}\.\w{2,4}[#)])|^#{1,6} \S|^!!! |^> \[!|^\$\$|^\[[^\]]{1,100}\]: |[\w.,]\[\^\w{1,40}\](?![*+?{])|^\|? ?:?-{3,200}:? ?\|/;

/** The `>>>` sessions outside fences, and the lines that are in neither. */
function partsOf(text: string): { sessions: Line[][]; prose: Line[]; fenced: boolean } {
  const cursor = new Cursor(linesOf(text));
  const parts = { sessions: [] as Line[][], prose: [] as Line[], fenced: false };
  while (!cursor.done) {
    const marks = FENCE.exec(cursor.peek().text)?.[1];
    if (marks) {
      parts.fenced = true;
      cursor.next();
      cursor.take((line) => !line.text.trim().startsWith(marks));
      cursor.next();
    } else if (PROMPT.test(cursor.peek().text)) {
      const goesOn = (line: Line): boolean =>
        !isBlank(line.text) || isBlank(cursor.peek(-1).text) || PROMPT.test(cursor.peekFilled().text);
      parts.sessions.push(cursor.take(goesOn));
    } else parts.prose.push(cursor.next());
  }
  return parts;
}

/**
 * Sections, fields, roles and directives rule Markdown out. Text with the marks of neither is plain, where
 * `*args` and `<name>` mean themselves, unless the dialect takes it for Markdown.
 */
export function isMarkdown(text: string, dialect: DialectName): boolean {
  const { prose, fenced } = partsOf(text);
  const structured = prose.some(({ text: line }, at) => {
    const below = prose[at + 1];
    if (isGoogleHeader(line))
      return below !== undefined && isIndented(below) && below.start === (prose[at]?.end ?? 0) + 1;
    return REST.test(line) || isField(line) || isUnderlined(line, below?.text ?? "");
  });
  return (
    !structured &&
    (fenced || DIALECTS[dialect].docstringsAreMarkdown || prose.some((line) => MARKDOWN.test(line.text)))
  );
}

/** Markdown would read a session as three quotations, so a rule of the same length stands in for each. */
async function parseWithSessions(text: string, dialect: DialectName): Promise<Root> {
  const sessions = new Map<number, Line[]>();
  const masks = partsOf(text).sessions.map((lines) => {
    const range = rangeOfLines(lines);
    const indent = " ".repeat(Math.min(indentOf(lines[0]?.text ?? "").length, 4));
    sessions.set(range.start, lines);
    const nested =
      indent.length < 4 ||
      /^(!!! |[-*] |\d+\. )/m.test(text.slice(Math.max(0, range.start - 2000), range.start));
    const blanked = text.slice(range.start, range.end).replace(/[^\n]/g, " ");
    const rule = `${nested ? indent : ""}___`;
    return { ...range, text: rule + blanked.slice(rule.length) };
  });
  const tree = await parseMarkdown(applyEdits(text, masks), { dialect });
  const at = positioner(text);
  walk(tree, (node) => {
    const isMask = node.type === "thematicBreak" || (node.type === "code" && node.value.trim() === "___");
    const { start } = rangeOf(node);
    const lines = isMask ? sessions.get(start > 0 ? text.lastIndexOf("\n", start - 1) + 1 : 0) : undefined;
    if (!lines) return;
    const own = outdented(lines);
    Object.assign(at(rangeOfLines(own), node), { type: "code", lang: "pycon", value: joined(own) });
  });
  return tree;
}

export const parseDocstring = async (text: string, markdown: boolean, dialect: DialectName): Promise<Root> =>
  markdown ? parseWithSessions(text, dialect) : parseStructured(text);
