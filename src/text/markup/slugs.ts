import { slug as githubSlug } from "github-slugger";
import type { Nodes } from "mdast";

/** How a tool makes an anchor of a heading, and of its repeats, which count from 1. */
export interface SlugStyle {
  of(heading: Nodes): string;
  repeat(slug: string, count: number): string;
}

/** The text that a reader sees. */
function plainText(node: Nodes): string {
  if ("children" in node) return node.children.map(plainText).join("");
  if (node.type === "html") return "";
  return node.type === "break" ? " " : "value" in node ? node.value : "";
}

export const titleOf = (node: Nodes): string => plainText(node).replace(/\s+/g, " ").trim();

/** Documenter makes its anchors of the Markdown, with the marks of emphasis and links still in it. */
export function markedText(node: Nodes): string {
  const inner = "children" in node ? node.children.map(markedText).join("") : "";
  if (node.type === "emphasis") return `*${inner}*`;
  if (node.type === "strong") return `**${inner}**`;
  if (node.type === "link") return `[${inner}](${node.url})`;
  if (node.type === "image") return `![${node.alt ?? ""}](${node.url})`;
  if (node.type === "text") return node.value.replaceAll("---", "—").replaceAll("--", "–");
  return "value" in node ? node.value : inner;
}

/** Documenter's anchor for a text. In both dialects it is also the name by which `@ref` finds a heading. */
export const labelOf = (text: string): string =>
  text
    .replaceAll("&", " and ")
    .replace(/\s+/g, "-")
    .replace(/[^\p{L}\p{P}\p{Nd}]+/gu, "")
    .replace(/--+/g, "-")
    .replace(/^-|-$/g, "");

export const SLUG_STYLES = {
  github: {
    of: (heading) => githubSlug(plainText(heading)),
    repeat: (slug, count) => `${slug}-${count}`,
  },
  documenter: {
    of: (heading) => labelOf(markedText(heading)),
    repeat: (slug, count) => `${slug}-${count + 1}`,
  },
} satisfies Record<string, SlugStyle>;

/** Hands out the anchors of one page, each once. */
export class Slugger {
  readonly #repeats = new Map<string, number>();

  constructor(
    private readonly style: SlugStyle,
    private readonly taken: Set<string>,
  ) {}

  claim(slug: string): string {
    let id = slug;
    while (this.taken.has(id)) {
      const count = (this.#repeats.get(slug) ?? 0) + 1;
      this.#repeats.set(slug, count);
      id = this.style.repeat(slug, count);
    }
    this.taken.add(id);
    return id;
  }
}
