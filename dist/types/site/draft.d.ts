import type { Heading, Html, Image, Link, Nodes, Parents, Root, RootContent } from "mdast";
import type { Dialect } from "../config/schema.js";
import type { Fence } from "../markdown/fences.js";
import type { Meta } from "./blocks/meta.js";
import type { Anchor, Raw } from "./nodes.js";
import type { Passage, Spot } from "./passage.js";
/** A node, the node that holds it, and where it was written. */
export interface Placed<Node> {
    node: Node;
    parent: Parents;
    spot: Spot;
    /** The settings in force there. */
    meta: Meta;
}
/** A heading, or an `@id` in running text. */
export interface Target {
    node: Heading | Anchor;
    spot: Spot;
    /** One of the page's own headings, and in no quote, list or admonition. */
    inOutline: boolean;
    /** From `@id`, which names it in the whole site. */
    name?: string;
    /** From `{#id}`. */
    customId?: string;
}
/** A fence that is expanded, such as `@docs`. */
export interface Block extends Placed<Nodes> {
    fence: Fence;
}
/** A Markdown file on its way to being a page: its tree, and the nodes in it that need further work. */
export declare class Draft {
    #private;
    /** Its `Page.path`; undefined for a file that is only checked. */
    readonly path: string | undefined;
    readonly passage: Passage;
    readonly tree: Root;
    /** The settings in force at the end of what is scanned so far. */
    meta: Meta;
    readonly frontMatter: Record<string, unknown>;
    readonly targets: Target[];
    readonly links: Placed<Link | Image>[];
    readonly references: Placed<Link>[];
    readonly html: Placed<Html | Raw>[];
    readonly blocks: Block[];
    /** The trees of the docstrings in it. */
    readonly included: {
        tree: Root;
        passage: Passage;
    }[];
    /** Every anchor that a link may name. */
    readonly ids: Set<string>;
    /** The code of its examples that did not run, or failed. */
    readonly unrun: string[];
    /** It may have anchors that only running code could show. */
    incomplete: boolean;
    constructor(
    /** Its `Page.path`; undefined for a file that is only checked. */
    path: string | undefined, passage: Passage, tree: Root, 
    /** The settings in force at the end of what is scanned so far. */
    meta: Meta, frontMatter?: Record<string, unknown>);
    get file(): string;
    get dialect(): Dialect;
    /** Takes effect at `settle`, so that many replacements in one parent cost one pass. */
    replace({ node, parent }: {
        node: Nodes;
        parent: Parents;
    }, nodes: readonly Nodes[]): void;
    /** Makes the replacements so far, in one parent or in all. */
    settle(parents?: Iterable<Parents>): void;
    /** The blocks of a scanned tree, to be moved into the page. */
    blocksOf(tree: Root): RootContent[];
}
export type PageDraft = Draft & {
    path: string;
};
export declare const isPageDraft: (draft: Draft) => draft is PageDraft;
