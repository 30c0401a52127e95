import type { BlockContent, Data, DefinitionContent, Literal, Node, Parent, PhrasingContent } from "mdast";
import type { Location } from "../text/source-file.js";
import type { DocstringKind } from "./api.js";
type Blocks = (BlockContent | DefinitionContent)[];
/** Where a link or image leads within the site. Writers turn it into a URL with the functions of urls.ts. */
export type Destination = 
/** `page` is a `Page.path`. */
{
    page: string;
    anchor?: string;
}
/** `file` is a `SiteFile.path`. */
 | {
    file: string;
    suffix?: string;
};
/** `!!! note "Title"`, or a GitHub alert. */
export interface Admonition extends Parent {
    type: "admonition";
    /** Lower case: note, info, tip, important, warning, caution, danger, compat, todo, details, or the author's own. */
    kind: string;
    /** Plain text. A title with markup is also the first child, marked with `isTitle`. */
    title: string;
    id?: string;
    /** The reader can fold it, and it starts so. One of the kind `details` always can. */
    fold?: "open" | "closed";
    /** It is a tab. Adjacent tabs form a group, up to the next `first`. */
    tab?: "first" | "next";
    children: Blocks;
}
/** Blocks in an element of HTML, such as `div` or `dl`. Other writers show its content. */
export interface Box extends Parent {
    type: "box";
    tag: string;
    children: Blocks;
}
/** Text in an element of HTML, such as `kbd` or `abbr`. Other writers show its content. */
export interface Span extends Parent {
    type: "span";
    tag: string;
    children: PhrasingContent[];
}
/** `::: name`. A finished page has docstrings in its place. */
export interface ApiRequest extends Node {
    type: "apiRequest";
    name: string;
    language?: string;
    options: Record<string, unknown>;
}
/** `[TOC]`. A finished page has links to its headings in its place. */
export interface Contents extends Node {
    type: "contents";
    /** The deepest level of heading that it lists. */
    depth: number;
}
/** Before resolution, the URL of `[text][name]` is this, a space and the name. */
export declare const NAME_REFERENCE = "@named";
/** Something in a page that docmend cannot show as the page's own generator would. */
export interface UnrenderedPart {
    /** A plural noun, such as "Vue components". */
    kind: string;
    /** What readers get instead: "they are left out". */
    effect: string;
    /** How this one is written, in short. */
    example: string;
    place: Location;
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
    data?: Data & {
        links?: RawLink[];
    };
}
/** An `href` or `src` in raw HTML that must be respelled: `value.slice(start, end)`. Use `withLinks` of raw-html.ts. */
export type RawLink = {
    start: number;
    end: number;
} & ({
    destination: Destination;
} | {
    url: string;
});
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
        box: Box;
        apiRequest: ApiRequest;
        contents: Contents;
    }
    interface PhrasingContentMap {
        span: Span;
        anchor: Anchor;
    }
    interface RootContentMap {
        box: Box;
        span: Span;
        apiRequest: ApiRequest;
        contents: Contents;
        admonition: Admonition;
        docstring: DocstringNode;
        raw: Raw;
        output: Output;
        anchor: Anchor;
    }
    interface Data {
        /** From an attribute list. An id is not among them: it makes an `anchor` node. */
        attributes?: Record<string, string>;
        /** An id that the author gave a block. */
        anchor?: string;
        /** The generator checks nothing here, so a fault is a warning. */
        isLenient?: boolean;
        /** The generator fills in no template here. */
        isLiteral?: boolean;
        /** A text that stands for `:name:`. */
        fromShortcode?: boolean;
    }
    interface ParagraphData {
        /** It is the title of the admonition that holds it. */
        isTitle?: boolean;
    }
    interface RootData {
        unrendered?: UnrenderedPart[];
        /** The page shows components or other files, which may have anchors of their own. */
        unknownAnchors?: boolean;
    }
    interface HeadingData {
        /** Unique in its page. */
        id?: string;
        /** A second anchor: the one that GitHub gives it, where its generator gives another. */
        formerId?: string;
        /** Before resolution only: the id that its author chose, and GitHub's slug of the heading as it is written. */
        customId?: string;
        plainSlug?: string;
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
        anchors?: {
            offset: number;
            id: string;
        }[];
    }
    interface ImageData {
        destination?: Destination;
    }
    interface CodeData {
        /** From `title="…"`. */
        title?: string;
        /** From `{1,3-4}` or `hl_lines="1 3-4"`; lines count from 1. */
        marked?: number[];
        /** From `[!code ++]` and `[!code --]`. */
        added?: number[];
        removed?: number[];
        /** Before resolution only: the value without the notes that are meant for its display. */
        shown?: string;
        /** From `tab="…"`. Adjacent blocks with a tab form one group. */
        tab?: string;
        /** In a docstring: a signature that its author wrote out. */
        signature?: boolean;
    }
}
export {};
