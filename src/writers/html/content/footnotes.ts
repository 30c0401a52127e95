import type { FootnoteDefinition, FootnoteReference, Nodes } from "mdast";
import type { Dialect } from "../../../model/dialect.js";
import { attribute, escapeHtml } from "../../code/escape.js";

/** A page's footnotes, numbered in the order in which they are first cited. */
export class Footnotes {
  readonly #definitions = new Map<string, FootnoteDefinition>();
  readonly #numbers = new Map<string, number>();
  readonly #marks = new Map<string, number>();

  constructor(
    definitions: readonly FootnoteDefinition[],
    private readonly ids: Dialect["footnoteIds"],
  ) {
    for (const node of definitions.toReversed()) this.#definitions.set(node.identifier, node);
  }

  cite({ identifier, label }: FootnoteReference): string {
    if (!this.#definitions.has(identifier)) return escapeHtml(`[^${label ?? identifier}]`);
    const isFirst = !this.#numbers.has(identifier);
    if (isFirst) this.#numbers.set(identifier, this.#numbers.size + 1);
    const number = this.#numbers.get(identifier);
    const id = isFirst ? ` id="${this.#id("citation", identifier)}"` : "";
    const mark = (this.#marks.get(identifier) ?? 0) + 1;
    this.#marks.set(identifier, mark);
    return `<sup class="citation"${this.#secondId(identifier, mark)}><a href="${this.#href("note", identifier)}"${id} aria-label="Footnote ${number}">${number}</a></sup>`;
  }

  list({ render }: { render(nodes: readonly Nodes[]): string }): string {
    let items = "";
    // A footnote may cite another, which this loop then reaches too.
    for (const [identifier, number] of this.#numbers) {
      const text = render(this.#definitions.get(identifier)?.children ?? []).trimEnd();
      const back = `<a href="${this.#href("citation", identifier)}" aria-label="Back to citation ${number}">↩\ufe0e</a>`;
      const body = text.endsWith("</p>") ? `${text.slice(0, -"</p>".length)} ${back}</p>` : text + back;
      const second = this.#secondId(identifier, 0);
      items += `<li id="${this.#id("note", identifier)}">${second && `<span${second}></span>`}${body}</li>\n`;
    }
    return items && `<section class="footnotes" aria-label="Footnotes"><ol>\n${items}</ol></section>\n`;
  }

  /** The attribute for the anchor that the site's own generator gives a mark or the note, if that is not ours. */
  #secondId(identifier: string, mark: number): string {
    const label = this.#definitions.get(identifier)?.label ?? identifier;
    const id = this.ids.second?.(label, this.#numbers.get(identifier) ?? 0, mark);
    return id === this.ids[mark === 0 ? "note" : "citation"] + identifier ? "" : attribute("id", id);
  }

  #id(kind: "note" | "citation", identifier: string): string {
    return escapeHtml(this.ids[kind] + identifier);
  }

  #href(kind: "note" | "citation", identifier: string): string {
    return `#${this.ids[kind]}${encodeURIComponent(identifier)}`;
  }
}
