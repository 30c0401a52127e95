import { stripVTControlCharacters } from "node:util";
import type { Code, Heading, Html, PhrasingContent, Root, RootContent, Text } from "mdast";
import type { Admonition, DocstringNode } from "../../model/nodes.js";
import type { Page } from "../../model/site.js";
import { withLinks } from "../../site/raw-html.js";
import { walk } from "../../text/markup/walk.js";
import { escapeHtml } from "../code/escape.js";
import { partsOf, startsWithTitle } from "../page-parts.js";
import type { MarkdownLinks } from "./anchors.js";

/** GitHub's five kinds of alert, for each of ours. */
const ALERTS = new Map(
  Object.entries({
    tip: "TIP",
    important: "IMPORTANT",
    compat: "IMPORTANT",
    warning: "WARNING",
    caution: "CAUTION",
    danger: "CAUTION",
  }),
);

const COPIED = new Set(["text", "inlineCode", "break", "thematicBreak", "footnoteReference"]);
const CONTAINERS = new Set([
  ...["paragraph", "emphasis", "strong", "delete", "blockquote", "list", "listItem"],
  ...["table", "tableRow", "tableCell", "footnoteDefinition"],
]);

const text = (value: string): Text => ({ type: "text", value });
const html = (value: string): Html => ({ type: "html", value });
const code = (value: string, lang: string | null | undefined): Code => ({ type: "code", lang, value });
const strong = (children: PhrasingContent[]): PhrasingContent => ({ type: "strong", children });
const paragraph = (children: PhrasingContent[]): RootContent[] =>
  children.length > 0 ? [{ type: "paragraph", children }] : [];

interface Place {
  /** Inside a list, quote or footnote, where GitHub shows no alerts. */
  nested: boolean;
  /** The depth of the heading of the docstring that holds the node. */
  docstring?: number;
}

/** Makes a new tree of only what GitHub can show. */
export class PageConverter {
  #sectionDepth = 1;

  constructor(
    private readonly page: Page,
    private readonly links: MarkdownLinks,
    private readonly portableTags: ReadonlyMap<string, string>,
  ) {}

  convert(): Root {
    const { page } = this;
    const title: Heading[] = startsWithTitle(page)
      ? []
      : [{ type: "heading", depth: 1, children: [text(page.title)] }];
    return { type: "root", children: [...title, ...this.#all(page.tree.children, { nested: false })] };
  }

  #all<Node extends RootContent>(nodes: readonly Node[], place: Place): Node[] {
    return nodes.flatMap((node) => this.#one(node, place)) as Node[];
  }

  #one(node: RootContent, place: Place): RootContent[] {
    switch (node.type) {
      case "heading":
        return this.#heading(node, place);
      case "docstring":
        return this.#docstring(node, place);
      case "admonition":
        return this.#admonition(node, place);
      case "anchor":
        return [...this.#anchor(node.id), ...this.#all(node.children, place)];
      case "span":
        return [html(`<${node.tag}>`), ...this.#all(node.children, place), html(`</${node.tag}>`)];
      case "code":
        return this.#code(node);
      case "output":
        return [code(stripVTControlCharacters(node.value).replace(/\n$/, ""), "text")];
      case "math":
        return [code(node.value, "math")];
      case "inlineMath":
        // In this form GitHub reads no Markdown inside the formula.
        return [html("$"), { type: "inlineCode", value: node.value.replaceAll("\n", " ") }, html("$")];
      case "html":
        return [html(withLinks(node, (destination) => this.links.link(this.page.path, destination)))];
      case "raw":
        return node.format === "markdown" ? [html(node.value)] : [];
      case "link":
        return [{ ...node, url: this.#url(node), children: this.#all(node.children, place) }];
      case "image":
        return [{ ...node, url: this.#url(node) }];
      default: {
        if (!("children" in node)) return COPIED.has(node.type) ? [{ ...node }] : [];
        const isKnown = CONTAINERS.has(node.type);
        const children = this.#all<RootContent>(node.children, { ...place, nested: place.nested || isKnown });
        // A node that a remark plugin made leaves its content.
        return isKnown ? [{ ...node, children } as RootContent] : children;
      }
    }
  }

  #url({ url, data }: Extract<RootContent, { type: "link" | "image" }>): string {
    return data?.destination ? this.links.link(this.page.path, data.destination) : url;
  }

  #anchor(id: string | undefined): Html[] {
    if (id === undefined) return [];
    return [html(`<a name="${escapeHtml(this.links.fragment(this.page.path, id))}"></a>`)];
  }

  #heading(node: Heading, place: Place): RootContent[] {
    const children = this.#all(node.children, place);
    if (place.docstring) return paragraph([...this.#anchor(node.data?.id), strong(children)]);
    this.#sectionDepth = node.depth;
    const heading: Heading = { type: "heading", depth: node.depth, children };
    walk(heading, (each) => {
      if (each.type === "text") each.value = each.value.replaceAll("\n", " ");
    });
    return [heading];
  }

  #docstring(node: DocstringNode, place: Place): RootContent[] {
    const depth = Math.min((place.docstring ?? this.#sectionDepth) + 1, 6) as Heading["depth"];
    const source: PhrasingContent[] = node.sourceUrl
      ? [text(" · "), { type: "link", url: node.sourceUrl, children: [text("source")] }]
      : [];
    return [
      { type: "heading", depth, children: [{ type: "inlineCode", value: node.name }] },
      ...paragraph([{ type: "emphasis", children: [text(node.label)] }, ...source]),
      ...(node.signatures.length > 0 ? [code(node.signatures.join("\n"), node.language)] : []),
      ...this.#all(node.children, { ...place, docstring: depth }),
    ];
  }

  #admonition(node: Admonition, place: Place): RootContent[] {
    const parts = partsOf(node);
    const body = this.#all(parts.body, { ...place, nested: true });
    const anchor = paragraph(this.#anchor(node.id));
    if (node.kind === "details" || node.fold)
      return [
        ...anchor,
        html(`<details><summary>${escapeHtml(node.title)}</summary>`),
        ...body,
        html("</details>"),
      ];
    const alert = place.nested ? undefined : (ALERTS.get(node.kind) ?? "NOTE");
    const showsTitle = node.title !== "" && (node.title.toUpperCase() !== alert || body.length === 0);
    const blocks = [...paragraph(showsTitle ? [strong(this.#all(parts.label, place))] : []), ...body];
    const marker: Html[] = alert ? [{ ...html(`[!${alert}]`), data: { alert: true } }] : [];
    return [...anchor, { type: "blockquote", children: [...marker, ...blocks] } as RootContent];
  }

  #code({ value, lang, data }: Code): RootContent[] {
    const caption = [data?.tab, data?.title].filter(Boolean).join(": ");
    const language = this.portableTags.get(lang ?? "") ?? lang;
    return [...paragraph(caption ? [strong([text(caption)])] : []), code(value, language)];
  }
}

declare module "mdast" {
  interface HtmlData {
    /** The first line of a GitHub alert, which its text must follow directly. */
    alert?: boolean;
  }
}
