// Reads a text line by line, as the appendix of the CommonMark specification describes.
import type { Root, RootContent } from "mdast";
import { AdmonitionBody, headerAt } from "./admonitions.js";
import { type Container, Items, markerAt, Quote, THEMATIC_BREAK } from "./containers.js";
import { afterIndent, type Line, pointOn, spanOf } from "./lines.js";
import type { Leaf, Page } from "./page.js";
import { headingOn, Prose } from "./prose.js";
import { DEEPEST, giveUp, matchAt, skipSpaces, startsWithAny } from "./scope.js";
import { alignmentsAt, openTable } from "./tables.js";
import { openFence, openHtml, openIndentedCode } from "./verbatim.js";

const UNDERLINE = /(?:=+|-+)[ \t]*(?=\n|$)/y;
const FRONT_MATTER_FENCE = /---[ \t]*(?=\n|$)/y;

function openFrontMatter(text: string, first: Line): Leaf {
  let last: Line | undefined;
  return {
    kind: "fence",
    add(line) {
      if (matchAt(FRONT_MATTER_FENCE, text, line.start)) last = line;
      return last !== undefined;
    },
    close(siblings) {
      if (!last) giveUp("front matter that is not closed");
      siblings.push({
        type: "yaml",
        value: text.slice(first.end + 1, last.start - 1),
        position: spanOf(first, 0, last),
      });
    },
  };
}

class BlockReader {
  readonly blocks: RootContent[] = [];
  readonly #open: Container[] = [];
  #leaf: Leaf | undefined;
  /** How many of the open containers the current line is in. Any others end, unless it continues a paragraph. */
  #continued = 0;
  #lastFilled: Line | undefined;
  #lastLazy: Line | undefined;

  constructor(private readonly page: Page) {}

  read(line: Line): void {
    const { text, scope } = this.page;
    if (line.number === 1 && scope.frontMatter && matchAt(FRONT_MATTER_FENCE, text, 0))
      this.#leaf = openFrontMatter(text, line);
    else {
      this.#continueContainers(line);
      if (this.#continued < this.#open.length && skipSpaces(text, line.at) === text.length)
        giveUp("a blank last line in a container");
      const leaf = this.#leaf;
      if (leaf?.kind !== "fence" && leaf?.kind !== "html") this.#readRest(line, this.#openContainers(line));
      else if (this.#continued < this.#open.length) {
        if (leaf.kind === "html" && skipSpaces(text, line.at) < line.end)
          giveUp("HTML at the end of a container");
        this.#closeUncontinued();
        this.#readRest(line, this.#openContainers(line));
      } else if (leaf.add(line)) this.#closeLeaf();
    }
    if (this.#open.length > 0 && skipSpaces(text, line.start) < line.end) this.#lastFilled = line;
  }

  finish(): void {
    this.#continued = 0;
    this.#closeUncontinued();
  }

  get #siblings(): RootContent[] {
    return this.#open.length === 0 ? this.blocks : (this.#open.at(-1) as Container).children;
  }

  #closeLeaf(): void {
    this.#leaf?.close(this.#siblings);
    this.#leaf = undefined;
  }

  #closeUncontinued(): void {
    this.#closeLeaf();
    while (this.#open.length > this.#continued) this.#open.pop()?.close(this.#lastFilled as Line);
  }

  #continueContainers(line: Line): void {
    this.#continued = 0;
    for (const container of this.#open) {
      const verdict = container.continues(this.page.text, line);
      if (!verdict) return;
      this.#continued++;
      if (verdict === true) continue;
      this.#closeUncontinued();
      (container as Items).nextItem(this.page.text, line, verdict);
      return;
    }
  }

  /** Returns where the rest of the line starts, after its indentation. */
  #openContainers(line: Line): number {
    const { text, scope } = this.page;
    const interrupted = this.#continued === this.#open.length ? this.#leaf?.kind : undefined;
    for (;;) {
      const at = afterIndent(text, line.at);
      if (at - line.at > 3 && this.#leaf?.kind !== "paragraph") return at;
      if (startsWithAny(text, at, scope.blockStops)) giveUp("an extension's block");
      if (at - line.at > 3) return at;
      const marker = markerAt(text, at);
      const header = scope.admonitions ? headerAt(text, line, at) : undefined;
      if (!marker && !header && text[at] !== ">") return at;
      if (marker && interrupted && interrupted !== "table") {
        const mayInterrupt = (marker.number ?? "1") === "1" && skipSpaces(text, marker.end) < line.end;
        if (!mayInterrupt) return this.#leaf?.kind === "paragraph" ? at : giveUp("a list that may be text");
      }
      // remark would end the old container after this line's `>`.
      if (this.#continued < this.#open.length && text.slice(line.start, line.at).includes(">"))
        giveUp("one container right after another in a quote");
      this.#closeUncontinued();
      if (header && this.#open.some((outer) => !(outer instanceof AdmonitionBody)))
        giveUp("an admonition in a list or quote");
      const container: Container = header
        ? new AdmonitionBody(text, line, at, header, this.#siblings)
        : marker
          ? new Items(text, line, marker)
          : new Quote(text, line, at);
      this.#siblings.push(container.node);
      this.#continued = this.#open.push(container);
      if (this.#continued > DEEPEST) giveUp("deep nesting");
    }
  }

  #readRest(line: Line, at: number): void {
    const { page } = this;
    const leaf = this.#leaf;
    const isLazy = this.#continued < this.#open.length;
    const isIndented = at - line.at > 3;
    if (isLazy) this.#lastLazy = line;
    if (isLazy && leaf?.kind === "table" && at < line.end) giveUp("a row outside its table's container");
    if (leaf?.kind === "indented" && !isLazy && (isIndented || at === line.end)) leaf.add(line);
    else if (at === line.end) this.#closeUncontinued();
    else if (isIndented && leaf?.kind !== "paragraph") {
      if (isLazy) giveUp("indented code after a container");
      this.#start(openIndentedCode(page.text, line));
    } else if (isIndented || !this.#readMarked(line, at, isLazy)) {
      if (leaf?.kind !== "paragraph" && leaf?.kind !== "table") {
        this.#closeUncontinued();
        this.#leaf = new Prose(page, this.#open.at(-1)?.item);
      }
      this.#leaf?.add(line);
    }
  }

  #start(leaf: Leaf | undefined): boolean {
    if (!leaf) return false;
    this.#closeUncontinued();
    this.#leaf = leaf;
    return true;
  }

  #append(node: RootContent | undefined): boolean {
    if (!node) return false;
    this.#closeUncontinued();
    this.#siblings.push(node);
    return true;
  }

  /** Reads a line whose first character may start a block. False if it is only text. */
  #readMarked(line: Line, at: number, isLazy: boolean): boolean {
    const { page } = this;
    const { text } = page;
    const prose = this.#leaf instanceof Prose ? this.#leaf : undefined;
    switch (text[at]) {
      case "#":
        return this.#append(headingOn(page, line, at));
      case "`":
      case "~":
        return this.#start(openFence(text, line, at));
      case "<": {
        const html = openHtml(text, line, at, prose !== undefined);
        // remark takes a lone tag there for a block, though it could not interrupt a paragraph.
        if (prose && isLazy && !html && openHtml(text, line, at, false)) giveUp("a tag after a container");
        if (this.#start(html) && html?.add(line)) this.#closeLeaf();
        return html !== undefined;
      }
      case "=":
      case "-":
      case "*":
      case "_":
      case "|":
      case ":":
        if (prose && !isLazy && this.#endProse(prose, line, at)) return true;
        if (!matchAt(THEMATIC_BREAK, text, at)) return false;
        return this.#append({ type: "thematicBreak", position: spanOf(line, at) });
      default:
        return false;
    }
  }

  /** A line of dashes makes a heading of the paragraph above, or a table's head of its last line. */
  #endProse(prose: Prose, line: Line, at: number): boolean {
    const { text, scope } = this.page;
    if (matchAt(UNDERLINE, text, at)) {
      prose.underline(line);
      this.#closeLeaf();
      return true;
    }
    const align = scope.tables ? alignmentsAt(text, at) : undefined;
    const head = align && prose.lines.pop();
    if (!align || !head) return false;
    const start = skipSpaces(text, head.at);
    const isPlain = head !== this.#lastLazy && start - head.at < 4 && /[^<\d*+-]/.test(text.charAt(start));
    if (prose.lines.length > 0 && !isPlain) giveUp("an unusual table below a paragraph");
    return this.#start(openTable(this.page, head, line, align));
  }
}

/** The tree of the blocks from the start of a line to the end of one. Their inline content is left in `page.pending`. */
export function readLines(page: Page, from: number, firstLine: number, to: number): Root {
  const { text } = page;
  const reader = new BlockReader(page);
  for (let start = from, number = firstLine; ; number++) {
    const newline = text.indexOf("\n", start);
    const line = { number, start, at: start, end: newline < 0 ? text.length : newline };
    if (start < text.length) reader.read(line);
    start = newline + 1;
    if (line.end < to) continue;
    reader.finish();
    const position = { start: { line: firstLine, column: 1, offset: from }, end: pointOn(line, line.end) };
    return { type: "root", children: reader.blocks, position };
  }
}
