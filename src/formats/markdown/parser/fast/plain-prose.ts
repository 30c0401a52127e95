// Finds the blocks that can be left unread: those that hold only plain prose, and that reading cannot give up on.
import type { List, Nodes, Paragraph, Root, Table } from "mdast";
import { type UnreadProse, withUnreadChildren } from "../../../../text/markup/unread.js";
import { occursMoreThan } from "../size.js";
import { readLines } from "./blocks.js";
import { readInlines } from "./inline.js";
import type { Position } from "./lines.js";
import type { Page, Pending } from "./page.js";
import { DEEPEST, plainScope, type Scope } from "./scope.js";

type Block = Paragraph | List | Table;

/** What may start a link, HTML, an escape, a formula or a bare address. */
const MORE_THAN_PROSE = /[[<&\\@$]|``|:\/\/|www\./i;
const LONGEST_CONTENT = 1000;

const holdsOnlyProse = (node: Nodes): boolean =>
  node.type === "paragraph" ||
  node.type === "table" ||
  ((node.type === "list" || node.type === "listItem") && node.children.every(holdsOnlyProse));

/** Whether `readInlines` is sure to read it. */
const isSimple = ({ content: { text } }: Pending, block: Block): boolean =>
  text.length <= LONGEST_CONTENT &&
  !occursMoreThan(text, "*_~", 2 * DEEPEST) &&
  !(block.type === "list" && text.includes("\n") && text.includes("`"));

/** Of all that a text's syntax can have, only these bear on plain prose. */
const syntaxOf = ({ tables, strikethrough }: Scope): string =>
  `${tables ? "|" : ""}${strikethrough ? "~" : ""}`;

export class PlainProse implements UnreadProse {
  readonly source: string;
  readonly #start: number;
  readonly #line: number;

  constructor(
    private readonly text: string,
    { start, end }: Position,
    readonly syntax: string,
  ) {
    this.source = text.slice(start.offset, end.offset);
    this.#start = start.offset as number;
    this.#line = start.line;
  }

  read(): Nodes[] {
    const scope = plainScope();
    scope.tables = this.syntax.includes("|");
    scope.strikethrough = this.syntax.includes("~");
    const page: Page = { text: this.text, scope, labels: new Set(), pending: [] };
    const [block] = readLines(page, this.#start, this.#line, this.#start + this.source.length).children;
    readInlines(page);
    return (block as Block).children;
  }
}

/** It has only prose, and a blank line above it, so that it reads the same on its own. */
function isPlain(block: Nodes, { text, scope }: Page): boolean {
  const { start, end } = block.position as Position;
  const from = start.offset as number;
  if (start.column !== 1 || text.charCodeAt(from - 2) !== 10 || !holdsOnlyProse(block)) return false;
  const source = text.slice(from, end.offset);
  return !MORE_THAN_PROSE.test(source) && !scope.inlineStops.some((stop) => source.includes(stop));
}

/** Takes their content out of `page.pending`, which is in the order of the text. */
export function leavePlainProseUnread({ children: blocks }: Root, page: Page): void {
  const { pending } = page;
  page.pending = [];
  let next = 0;
  for (let at = 0; at < blocks.length; at++) {
    const block = blocks[at] as Block;
    const position = block.position as Position;
    const first = next;
    while ((pending[next]?.node.position?.start.line ?? Number.POSITIVE_INFINITY) <= position.end.line)
      next++;
    const own = pending.slice(first, next);
    if (isPlain(block, page) && own.every((each) => isSimple(each, block))) {
      const { children: _children, ...fields } = block;
      blocks[at] = withUnreadChildren<Block>(
        fields,
        new PlainProse(page.text, position, syntaxOf(page.scope)),
      );
    } else for (const each of own) page.pending.push(each);
  }
}
