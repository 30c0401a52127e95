import type { Nodes, Root } from "mdast";
import type { Config } from "./config/schema.js";
import type { Dialect } from "./dialect.js";
import type { Destination, Origin } from "./nodes.js";
import type { Presentation } from "./presentation.js";
/** Where the project is hosted, for edit and source links. */
export interface Repository {
    /** Its web address, without a final slash. */
    url: string;
    commit: string;
    defaultBranch?: string;
    /** The tag that is being built. */
    tag?: string;
}
/** Where a build will be published. */
export interface Publication {
    /** The absolute URL of the folder that gets this build, with a final slash. */
    url: string;
    /** That folder below the top of the published site: `dev`, `v1.2.3`, `previews/PR7`; "" if it is the top. */
    folder: string;
    kind: "dev" | "release" | "preview" | "unversioned";
}
/** A heading in a page's outline. */
export interface Section {
    depth: number;
    id: string;
    title: string;
}
/** One page of the site, finished and ready for a writer. */
export interface Page {
    /** Relative to the source folder, with `/`: `guide/start.md`. It identifies the page. */
    path: string;
    /** Relative to the repository. */
    file: string;
    /** Plain text: from the front matter, a first-block h1, the navigation, or the file's name. */
    title: string;
    description?: string;
    /**
     * Finished: blocks expanded, references resolved, reference-style links made inline, front matter removed.
     * A first-block h1 is still there. Footnote identifiers are unique in the page.
     */
    tree: Root;
    /** The page's own headings, without a first-block h1. */
    outline: Section[];
    editUrl?: string;
    /** Where a node of `tree` was written, be it in the page or in a docstring. */
    originOf(node: Nodes): Origin | undefined;
}
/** An entry of the menu: a page, a group of entries, or both. */
export interface NavigationItem {
    title: string;
    /** A `Page.path`; undefined for a bare group. */
    page?: string;
    /** Left out of menus and of previous and next, but built and searchable. */
    hidden?: boolean;
    children: NavigationItem[];
}
/** A file that the site gets as it is. */
export type SiteFile = {
    /** Relative to the site's top, with `/`. */
    path: string;
} & ({
    source: string;
} | {
    content: Uint8Array;
});
/** Something that can be linked to by name: an entry of objects.inv. */
export interface InventoryItem {
    name: string;
    /** `std` for pages and labels; `jl`, `py`, `js` and so on for docstrings. */
    domain: string;
    role: string;
    page: string;
    anchor?: string;
    title: string;
}
/** An HTML file, relative to the site's top, that leads on to a page or to a URL. */
export interface SiteRedirect {
    from: string;
    to: Destination | string;
}
/** The finished document. Every writer gets the same one, and changes nothing in it. */
export interface Site {
    config: Config;
    dialect: Dialect;
    /** How the code of each language looks, by the language's name. */
    presentations?: Readonly<Record<string, Presentation>>;
    /** In reading order. */
    pages: readonly Page[];
    navigation: readonly NavigationItem[];
    files: readonly SiteFile[];
    inventory: readonly InventoryItem[];
    redirects?: readonly SiteRedirect[];
    /** The label of this version, with `git-commit` resolved. */
    version?: string;
    repository?: Repository;
    publication?: Publication;
    /** Why a `builder` left no site, completing "because …". It then has no pages. */
    notBuilt?: string;
}
