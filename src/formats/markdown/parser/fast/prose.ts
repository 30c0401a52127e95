// Paragraphs, and the blocks that start out as one: definitions and headings.
import type { Definition, Heading, ListItem, Paragraph, RootContent } from "mdast";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { decoded } from "./decoding.js";
import { Content, type Line, spanOf } from "./lines.js";
import type { Leaf, Page } from "./page.js";
import { endOfRun, giveUp, isSpace, matchAt, skipSpaces, trimmedEnd } from "./scope.js";
import { destinationAt, titleAt } from "./targets.js";

const LABEL = /\[((?:[^\\[\]]|\\[\s\S])*)\]:/y;
const TASK = /^\[([ \t\nxX])\][ \t\n]/;
const HASH = 35;

function definitionOn(page: Page, line: Line, next: Line | undefined): Definition | undefined {
  const { text } = page;
  const start = skipSpaces(text, line.at);
  const label = text.charCodeAt(start) === 91 ? matchAt(LABEL, text, start)?.[1] : undefined;
  if (label === undefined) return undefined;
  const url = destinationAt(text, skipSpaces(text, LABEL.lastIndex));
  if (!url || label.includes("\n") || label.length > 900 || !/[^ \t]/.test(label))
    giveUp("an unusual definition");
  const afterUrl = skipSpaces(text, url.end);
  const title = afterUrl > url.end ? titleAt(text, afterUrl) : undefined;
  if (skipSpaces(text, (title ?? url).end) !== line.end) giveUp("an unusual definition");
  if (!title && next && /["'(]/.test(text.charAt(skipSpaces(text, next.at))))
    giveUp("a title on its own line");
  const identifier = normalizeIdentifier(label);
  page.labels.add(identifier);
  return {
    type: "definition",
    identifier: identifier.toLowerCase(),
    label: decoded(label),
    title: title?.value || null,
    url: url.value,
    position: spanOf(line, start),
  };
}

export class Prose implements Leaf {
  readonly kind = "paragraph";
  readonly lines: Line[] = [];
  #underline: Line | undefined;

  /** `item` is the list item that it stands in, if any. */
  constructor(
    private readonly page: Page,
    private readonly item: ListItem | undefined,
  ) {}

  add(line: Line): boolean {
    this.lines.push(line);
    return false;
  }

  underline(line: Line): void {
    this.#underline = line;
  }

  close(siblings: RootContent[]): void {
    const { page, item } = this;
    const { text } = page;
    let defined = 0;
    for (const line of this.lines) {
      const definition = definitionOn(page, line, this.lines[defined + 1]);
      if (!definition) break;
      if (this.#underline) giveUp("an underlined definition");
      siblings.push(definition);
      defined++;
    }
    const lines = defined > 0 ? this.lines.slice(defined) : this.lines;
    const first = lines[0];
    const last = lines.at(-1);
    if (!first || !last) return;
    const start = skipSpaces(text, first.at);
    const content = new Content(text, lines, start, trimmedEnd(text, start, last.end));
    const position = spanOf(first, start, this.#underline ?? last);
    const depth = this.#underline && (text[skipSpaces(text, this.#underline.at)] === "=" ? 1 : 2);
    const node: Paragraph | Heading = depth
      ? { type: "heading", depth, children: [], position }
      : { type: "paragraph", children: [], position };
    const mark = item && page.scope.taskLists ? TASK.exec(content.text)?.[1] : undefined;
    if (item && mark !== undefined) {
      if (depth || siblings.length > 0 || !/^\[[ xX]\] [^ \t\n]/.test(content.text))
        giveUp("an unusual task");
      item.checked = mark !== " ";
    }
    page.pending.push({ node, content, isTask: mark !== undefined });
    siblings.push(node);
  }
}

/** A heading that starts with `#`. */
export function headingOn({ text, pending }: Page, line: Line, at: number): Heading | undefined {
  const marksEnd = endOfRun(text, at);
  if (marksEnd - at > 6 || (marksEnd < line.end && !isSpace(text.charCodeAt(marksEnd)))) return undefined;
  const from = skipSpaces(text, marksEnd);
  let to = trimmedEnd(text, from, line.end);
  let closing = to;
  while (closing > from && text.charCodeAt(closing - 1) === HASH) closing--;
  if (closing < to && isSpace(text.charCodeAt(closing - 1))) to = trimmedEnd(text, from, closing);
  const depth = (marksEnd - at) as Heading["depth"];
  const node: Heading = { type: "heading", depth, children: [], position: spanOf(line, at) };
  if (from < to) pending.push({ node, content: new Content(text, [line], from, to) });
  return node;
}
