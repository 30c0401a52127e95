import type { PhrasingContent } from "mdast";
import { LIMITS } from "../../../../base/limits.js";
import { addressLink, angledAt, characterAt, codeAt, formulaAt, marksAt } from "./atoms.js";
import type { Content } from "./lines.js";
import { linkOf, targetOf } from "./links.js";
import type { Page, Pending } from "./page.js";
import { endOfRun, giveUp, matchAt, type Scope, skipSpaces, startsWithAny, trimmedEnd } from "./scope.js";
import { nodesOf, Piece, pieceOf } from "./spans.js";
import { endOfBareLink } from "./targets.js";

const EMAIL_DOMAIN = /(?<=[\w.+-])@(?=[\w.-]*\.[a-z\d])[\w.-]*[a-z]/iy;
const patterns = new Map<string, RegExp>();

/** Finds the next character that may be more than text. It matches that one character alone. */
function marksPattern({ strikethrough, bareLinks, inlineStops }: Scope): RegExp {
  const hex = (stop: string): string => `\\u${stop.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const characters = `\\n\\\\\`*_[\\]!<&${strikethrough ? "~" : ""}${inlineStops.map(hex).join("")}`;
  const source = `[${characters}]${bareLinks ? "|@|[hH](?=[tT]{2}[pP][sS]?://)|[wW](?=[wW]{2}\\.)" : ""}`;
  const pattern = patterns.get(source) ?? new RegExp(source, "g");
  patterns.set(source, pattern);
  return pattern;
}

class InlineReader {
  readonly #pieces: Piece[] = [];
  /** The `[` and `![` that are not closed yet. */
  readonly #openers: Piece[] = [];
  /** A link cannot hold another, so no `[` before the last link can start one. */
  #lastLinkStart = -1;
  #firstMark = "";
  #textStart = 0;

  constructor(
    private readonly content: Content,
    private readonly page: Page,
    private readonly inTable: boolean,
  ) {}

  read(marks: RegExp, from: number): PhrasingContent[] {
    const { text } = this.content;
    const { inlineStops } = this.page.scope;
    this.#textStart = from;
    let count = 0;
    for (marks.lastIndex = from; marks.test(text); ) {
      const at = marks.lastIndex - 1;
      if (startsWithAny(text, at, inlineStops)) giveUp("an extension's inline syntax");
      const next = this.#readAt(at);
      if (text[at] !== "\n") count += /[*_~]/.test(text.charAt(at)) ? next - at : 1;
      if (count > LIMITS.emphasisMarks / 2) giveUp("very many marks in a paragraph");
      marks.lastIndex = next;
    }
    this.#endText(text.length);
    return nodesOf(this.#pieces, this.content, this.#firstMark === "~");
  }

  #endText(end: number): void {
    if (end > this.#textStart) this.#pieces.push(new Piece(this.#textStart, end));
  }

  #add(piece: Piece, next: number = piece.end): number {
    this.#endText(piece.start);
    this.#pieces.push(piece);
    this.#textStart = next;
    return next;
  }

  #addIfAny(piece: Piece | undefined, otherwise: number): number {
    if (piece) return this.#add(piece);
    this.content.hasFalseStart = true;
    return otherwise;
  }

  #addCharacter(at: number): number {
    const piece = characterAt(this.content, at);
    return piece ? this.#add(piece) : at + 1;
  }

  /** Returns where to go on. */
  #readAt(at: number): number {
    const { content } = this;
    const { text } = content;
    switch (text[at]) {
      case "\n":
        return this.#readLineEnd(at);
      case "\\":
        return text[at + 1] === "\n" ? this.#addBreak(at, at + 2) : this.#addCharacter(at);
      case "&":
        return this.#addCharacter(at);
      case "$":
        return this.#addIfAny(formulaAt(content, at, this.page.scope), at + 1);
      case "`":
        return this.#addIfAny(codeAt(content, at, this.inTable, this.page.scope), endOfRun(text, at));
      case "<":
        return text[at + 1] === " " ? at + 1 : this.#addIfAny(angledAt(content, at), at + 1);
      case "*":
      case "_":
      case "~": {
        const run = marksAt(content, at, this.page.scope.strikethrough);
        this.#firstMark ||= run.mark;
        return run.opens || run.closes ? this.#add(run) : run.end;
      }
      case "!":
        return text[at + 1] === "[" ? this.#openBracket(at, at + 2) : at + 1;
      case "[":
        return this.#openBracket(at, at + 1);
      case "]":
        return this.#closeBracket(at);
      default:
        return this.page.scope.bareLinks && this.#openers.length === 0 ? this.#readBareLink(at) : at + 1;
    }
  }

  #addBreak(start: number, end: number): number {
    const piece = pieceOf({ type: "break", position: this.content.span(start, end) }, start, end);
    return this.#add(piece, skipSpaces(this.content.text, end));
  }

  #readLineEnd(at: number): number {
    const { text } = this.content;
    const start = trimmedEnd(text, this.#textStart, at);
    const next = skipSpaces(text, at + 1);
    if (start === at && next === at + 1) return next;
    if (at - start > 1 && !text.slice(start, at).includes("\t")) return this.#addBreak(start, at + 1);
    this.#endText(start);
    this.#textStart = at;
    return this.#add(new Piece(at, at + 1), next);
  }

  #openBracket(start: number, end: number): number {
    if (startsWithAny(this.content.text, end - 1, this.page.scope.inlineStops))
      giveUp("an extension's inline syntax");
    const opener = new Piece(start, end);
    this.#openers.push(opener);
    return this.#add(opener);
  }

  #closeBracket(at: number): number {
    const opener = this.#openers.pop();
    if (!opener) return at + 1;
    const isLink = opener.end - opener.start === 1;
    if (isLink && opener.start < this.#lastLinkStart) return at + 1;
    const target = targetOf(this.content.text, opener, at, this.page.labels);
    const mayGoOn = /[([]/.test(this.content.text.charAt(at + 1));
    if (mayGoOn && (!target || target.end === at + 1)) this.content.hasFalseStart = true;
    if (!target) return at + 1;
    this.#endText(at);
    const inner = this.#pieces.splice(this.#pieces.lastIndexOf(opener) + 1);
    this.#pieces[this.#pieces.length - 1] = linkOf(this.content, opener, inner, target);
    if (isLink) this.#lastLinkStart = opener.start;
    this.#textStart = target.end;
    return target.end;
  }

  #readBareLink(at: number): number {
    const { text } = this.content;
    if (matchAt(EMAIL_DOMAIN, text, at)) giveUp("an e-mail address");
    const end = matchAt(/https?:\/\/|www\./iy, text, at) ? endOfBareLink(text, at) : undefined;
    if (end === undefined) return at + 1;
    return this.#add(addressLink(this.content, at, end, /w/i.test(text.charAt(at)) ? "http://" : ""));
  }
}

/** The space after a task's `[x]` is no part of its text. */
function dropTaskSpace({ node, content }: Pending): void {
  const [first] = node.children;
  if (first?.type !== "text" || !first.position || !node.position) return;
  first.value = first.value.slice(1);
  if (first.value === "") node.children.shift();
  else {
    first.position.start = content.pointAt(4);
    node.position.start = content.pointAt(4);
  }
}

/** Gives each paragraph, heading and cell its children. */
export function readInlines(page: Page): void {
  const marks = marksPattern(page.scope);
  for (const pending of page.pending) {
    const { node, content, isTask } = pending;
    node.children = new InlineReader(content, page, node.type === "tableCell").read(marks, isTask ? 3 : 0);
    if (isTask) dropTaskSpace(pending);
  }
}
