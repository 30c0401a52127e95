import type { FootnoteDefinition, Nodes } from "mdast";
import type { Findings, Severity } from "../../diagnostics/diagnostic.js";
import type { Page, Site } from "../../site/model.js";
import type { Origin } from "../../site/nodes.js";
import type { Highlight } from "../code/highlight.js";
import { Images } from "./images.js";
import { type Macro } from "./math-tokens.js";
import { Origins } from "./origins.js";
/** What all pages of one `.tex` share. */
export declare class Book {
    #private;
    readonly site: Site;
    readonly findings: Findings;
    readonly highlight: Highlight;
    readonly origins: Origins;
    readonly images: Images;
    /** Where each character that may lack a glyph is first used, by its number. */
    readonly firstUses: Map<string, Origin>;
    /** The first `@raw latex` whose braces do not match. TeX notices that only at the end of the file. */
    unbalanced: Origin | undefined;
    constructor(site: Site, findings: Findings, highlight: Highlight);
    /** The PDF's name for a place. An id that only HTML holds leads to its page. */
    target(page: string, id?: string): string | undefined;
}
/** The state of writing one page. */
export declare class Chapter {
    readonly book: Book;
    readonly page: Page;
    readonly macros: Map<string, Macro>;
    readonly footnotes: Map<string, FootnoteDefinition>;
    readonly footnoteNumbers: Map<string, number>;
    /** Notes whose mark is set, and whose text waits for a place where TeX would keep it. */
    readonly waitingFootnotes: string[];
    /** A further h1 makes a section, and so moves every other heading one level down. */
    readonly headingShift: number;
    origin: Origin;
    constructor(book: Book, page: Page);
    /** Moves on to a node, or to one of its later lines. */
    reach(node: Nodes, laterLines?: number): void;
    /** Makes a TeX error in what follows point at the node. */
    mark(node: Nodes, laterLines?: number): string;
    /** Passes escaped text through, noting where its rare characters are. */
    track(tex: string): string;
    report(rule: string, severity: Severity, message: string, help: string): void;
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
