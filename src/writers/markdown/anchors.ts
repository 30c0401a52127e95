import { posix } from "node:path";
import GithubSlugger from "github-slugger";
import type { Nodes } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { Destination } from "../../model/nodes.js";
import type { Page, Site } from "../../model/site.js";
import { encodePath } from "../../site/urls.js";
import { walk } from "../../text/markup/walk.js";
import { idOf, startsWithTitle } from "../page-parts.js";

/**
 * For each id of a page, the fragment that reaches the same place on GitHub. GitHub makes its own from a
 * heading's text, and follows an `<a name>` only if that is in lower case.
 */
function fragmentsOf(page: Page): Map<string, string> {
  const slugger = new GithubSlugger();
  const fragments = new Map<string, string>();
  const named: string[] = [];
  const visit = (top: Nodes, inDocstring: boolean): void =>
    walk(top, (node) => {
      if (node === top) return true;
      const id = idOf(node);
      const isHeading = node.type === "docstring" || (node.type === "heading" && !inDocstring);
      const text = () =>
        node.type === "docstring" ? node.name : textOf(node, { includeHtml: false, includeImageAlt: false });
      const slug = isHeading ? slugger.slug(text().replaceAll("\n", " ")) : "";
      if (id !== undefined && slug !== "") fragments.set(id, slug);
      else if (id !== undefined && !isHeading) named.push(id);
      if (node.type === "docstring") visit(node, true);
      return node.type !== "docstring";
    });
  if (!startsWithTitle(page)) slugger.slug(page.title);
  visit(page.tree, false);
  // After the headings, whose numbers these must not shift.
  for (const id of named) fragments.set(id, slugger.slug(id) || slugger.slug("anchor"));
  return fragments;
}

/** Addresses among the written Markdown files, which have the paths of their pages. */
export class MarkdownLinks {
  readonly #fragments: Map<string, Map<string, string>>;

  constructor({ pages }: Site) {
    this.#fragments = new Map(pages.map((page) => [page.path, fragmentsOf(page)]));
  }

  /** An id that the author wrote in HTML stays as it is. */
  fragment(page: string, id: string): string {
    return this.#fragments.get(page)?.get(id) ?? id;
  }

  link(from: string, destination: Destination): string {
    const relative = (path: string) => encodePath(posix.relative(posix.dirname(`/${from}`), `/${path}`));
    if ("file" in destination) return relative(destination.file) + (destination.suffix ?? "");
    const { page, anchor } = destination;
    if (!anchor) return relative(page);
    return `${page === from ? "" : relative(page)}#${this.fragment(page, anchor)}`;
  }
}
