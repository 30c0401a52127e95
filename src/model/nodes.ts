// The nodes and data that a finished page's tree has beyond CommonMark and GFM.
import type { BlockContent, DefinitionContent, Literal, Parent, PhrasingContent } from "mdast";
import type {} from "mdast-util-math";
import type { DocstringKind } from "./api.js";

type Blocks = (BlockContent | DefinitionContent)[];

/** Where a link or image leads within the site. Writers turn it into a URL with the functions of urls.ts. */
export type Destination =
  /** `page` is a `Page.path`. */
  | { page: string; anchor?: string }
  /** `file` is a `SiteFile.path`. */
  | { file: string; suffix?: string };

/** `!!! note "Title"`, or a GitHub alert. */
export interface Admonition extends Parent {
  type: "admonition";
  /** Lower case: note, info, tip, important, warning, caution, danger, compat, todo, details, or the author's own. */
  kind: string;
  title: string;
  id?: string;
  children: Blocks;
}

/** A docstring, as `@docs` or `@autodocs` put it in a page. Its headings are not in the page's outline. */
export interface DocstringNode extends Parent {
  type: "docstring";
  /** Undefined with `canonical=false`, except in the documenter dialect. */
  id?: string;
  name: string;
  kind: DocstringKind;
  /** The kind in the language's words, capitalised: "Function", "Operation". */
  label: string;
  language: string;
  signatures: string[];
  /** The fence tag that highlights them. Default: `language`. */
  signatureTag?: string;
  sourceUrl?: string;
  /** From `CollapsedDocStrings`: show only the name until the reader opens it. */
  collapsed?: boolean;
  children: Blocks;
}

/** `@raw html` or `@raw latex`. Only the writer of that format keeps it. */
export interface Raw extends Literal {
  type: "raw";
  format: string;
  data?: { links?: RawLink[] };
}

/** An `href` or `src` in raw HTML that must be respelled: `value.slice(start, end)`. Use `withLinks` of raw-html.ts. */
export type RawLink = { start: number; end: number } & ({ destination: Destination } | { url: string });

/** What an `@example` printed. It may hold ANSI colour codes. */
export interface Output extends Literal {
  type: "output";
}

/** `[text](@id name)` outside a heading. */
export interface Anchor extends Parent {
  type: "anchor";
  id: string;
  children: PhrasingContent[];
}

/** Where a node was written, for errors that only a writer can find. */
export interface Origin {
  file: string;
  line: number;
}

declare module "mdast" {
  interface BlockContentMap {
    admonition: Admonition;
    docstring: DocstringNode;
    raw: Raw;
    output: Output;
  }
  interface PhrasingContentMap {
    anchor: Anchor;
  }
  interface RootContentMap {
    admonition: Admonition;
    docstring: DocstringNode;
    raw: Raw;
    output: Output;
    anchor: Anchor;
  }
  interface RootData {
    /** The page shows components or other files, which may have anchors of their own. */
    unknownAnchors?: boolean;
  }
  interface HeadingData {
    /** Unique in its page. */
    id?: string;
  }
  interface LinkData {
    /** Set for a link within the site; otherwise `url` is final. */
    destination?: Destination;
    /** Before resolution only: see `Docstring.parse`. */
    optional?: boolean;
  }
  interface HtmlData {
    links?: RawLink[];
    /** For its headings: ids of letters, digits, `-` and `_`, and where in `value` they belong. */
    anchors?: { offset: number; id: string }[];
  }
  interface ImageData {
    destination?: Destination;
  }
  interface CodeData {
    /** From `title="…"`. */
    title?: string;
    /** From `{1,3-4}` or `hl_lines="1 3-4"`; lines count from 1. */
    marked?: number[];
    /** From `tab="…"`. Adjacent blocks with a tab form one group. */
    tab?: string;
    /** In a docstring: a signature that its author wrote out. */
    signature?: boolean;
  }
}
