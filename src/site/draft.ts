import type { Heading, Html, Image, Link, Nodes, Parents, Root, RootContent } from "mdast";
import type { Dialect } from "../model/dialect.js";
import type { Anchor, ApiRequest, Contents, Raw } from "../model/nodes.js";
import type { Fence } from "../text/markup/fences.js";
import type { Meta } from "./meta.js";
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
export class Draft {
  readonly targets: Target[] = [];
  readonly links: Placed<Link | Image>[] = [];
  readonly references: Placed<Link>[] = [];
  readonly citations: Placed<Link>[] = [];
  readonly html: Placed<Html | Raw>[] = [];
  readonly blocks: Block[] = [];
  readonly requests: Placed<ApiRequest>[] = [];
  readonly contents: Placed<Contents>[] = [];
  /** The trees of the docstrings in it. */
  readonly included: { tree: Root; passage: Passage }[] = [];
  /** Every anchor that a link may name. */
  readonly ids = new Set<string>();
  /** The code of its examples that did not run, or failed. */
  readonly unrun: string[] = [];
  /** It may have anchors that only running code could show. */
  incomplete = false;
  /** Its generator adds to it, with includes, plugins or components, and so may give it further anchors. */
  isExtended = false;
  /** The path in the repository from which its links start, and by which others link to it. */
  place: string;
  readonly #replacements = new Map<Parents, Map<Nodes, readonly Nodes[]>>();

  constructor(
    /** Its `Page.path`; undefined for a file that is only checked. */
    readonly path: string | undefined,
    readonly passage: Passage,
    readonly tree: Root,
    /** The settings in force at the end of what is scanned so far. */
    public meta: Meta,
    readonly frontMatter: Record<string, unknown> = {},
  ) {
    this.place = this.file;
  }

  get file(): string {
    return this.passage.text.file.path;
  }

  get dialect(): Dialect {
    return this.passage.dialect;
  }

  /** Takes effect at `settle`, so that many replacements in one parent cost one pass. */
  replace({ node, parent }: { node: Nodes; parent: Parents }, nodes: readonly Nodes[]): void {
    const own = this.#replacements.get(parent) ?? new Map();
    this.#replacements.set(parent, own.set(node, nodes));
  }

  /** Makes the replacements so far, in one parent or in all. */
  settle(parents: Iterable<Parents> = this.#replacements.keys()): void {
    for (const parent of parents) {
      const own = this.#replacements.get(parent);
      const children: Nodes[] = parent.children;
      if (own) Object.assign(parent, { children: children.flatMap((child) => own.get(child) ?? child) });
      this.#replacements.delete(parent);
    }
  }

  /** The blocks of a scanned tree, to be moved into the page. */
  blocksOf(tree: Root): RootContent[] {
    this.settle([tree]);
    return tree.children;
  }
}

export type PageDraft = Draft & { path: string };

export const isPageDraft = (draft: Draft): draft is PageDraft => draft.path !== undefined;
