import type { FootnoteDefinition, Nodes } from "mdast";
import type { Origin } from "../../model/nodes.js";
import type { Page, Site } from "../../model/site.js";
import type { Findings, Severity } from "../../text/diagnostics/diagnostic.js";
import { walk } from "../../text/markup/walk.js";
import { startOf } from "../../text/source-file.js";
import type { Highlight } from "../code/highlight.js";
import { idOf } from "../page-parts.js";
import { Images } from "./images.js";
import { type Macro, readMacros } from "./math-tokens.js";
import { Origins } from "./origins.js";

/** What all pages of one `.tex` share. */
export class Book {
  readonly origins = new Origins();
  readonly images: Images;
  /** Where each character that may lack a glyph is first used, by its number. */
  readonly firstUses = new Map<string, Origin>();
  /** The first `@raw latex` whose braces do not match. TeX notices that only at the end of the file. */
  unbalanced: Origin | undefined;
  readonly #targets = new Map<string, string>();

  constructor(
    readonly site: Site,
    readonly findings: Findings,
    readonly highlight: Highlight,
  ) {
    this.images = new Images(site);
    for (const { path, tree } of site.pages) {
      const add = (id = "") => this.#targets.set(`${path}\0${id}`, `dm.${this.#targets.size}`);
      add();
      walk(tree, (node) => {
        const id = idOf(node);
        if (id !== undefined && !this.#targets.has(`${path}\0${id}`)) add(id);
      });
    }
  }

  /** The PDF's name for a place. An id that only HTML holds leads to its page. */
  target(page: string, id = ""): string | undefined {
    return this.#targets.get(`${page}\0${id}`) ?? this.#targets.get(`${page}\0`);
  }
}

/** The state of writing one page. */
export class Chapter {
  readonly macros: Map<string, Macro>;
  readonly footnotes = new Map<string, FootnoteDefinition>();
  readonly footnoteNumbers = new Map<string, number>();
  /** Notes whose mark is set, and whose text waits for a place where TeX would keep it. */
  readonly waitingFootnotes: string[] = [];
  /** A further h1 makes a section, and so moves every other heading one level down. */
  readonly headingShift: number;
  origin: Origin;

  constructor(
    readonly book: Book,
    readonly page: Page,
    /** For footnotes, which are blocks within a line of text. */
    readonly renderBlocks: (nodes: FootnoteDefinition["children"], scope: Scope) => string,
  ) {
    this.origin = { file: page.file, line: 1 };
    this.macros = readMacros(book.site.config.html.macros);
    const later = page.tree.children.slice(1);
    this.headingShift = later.some((node) => node.type === "heading" && node.depth === 1) ? 1 : 0;
    walk(page.tree, (node) => {
      if (node.type === "footnoteDefinition") this.footnotes.set(node.identifier, node);
    });
  }

  /** Moves on to a node, or to one of its later lines. */
  reach(node: Nodes, laterLines = 0): void {
    const origin = this.page.originOf(node);
    if (origin) this.origin = { file: origin.file, line: origin.line + laterLines };
  }

  /** Makes a TeX error in what follows point at the node. */
  mark(node: Nodes, laterLines = 0): string {
    this.reach(node, laterLines);
    return this.book.origins.mark(this.origin);
  }

  /** Passes escaped text through, noting where its rare characters are. */
  track(tex: string): string {
    for (const [, hex = ""] of tex.matchAll(/\\DMchar\{(\w+)\}/g))
      if (!this.book.firstUses.has(hex)) this.book.firstUses.set(hex, this.origin);
    return tex;
  }

  report(rule: string, severity: Severity, message: string, help: string): void {
    const { file, line } = this.origin;
    this.book.findings.report({ rule, severity, message, help, ...startOf(file, line) });
  }
}

/** What encloses a node. */
export interface Scope {
  chapter: Chapter;
  /** In a heading, a link or a table's head, where TeX would lose or repeat a footnote's text. */
  boxed?: boolean;
  inFootnote?: boolean;
  inDocstring?: boolean;
  /** In a table's column, the length up to which a word fits. */
  longestWord?: number;
  /** How many lists, quotes, admonitions and docstrings. */
  indents: number;
  listDepth?: number;
}
