import type { FootnoteDefinition, FootnoteReference } from "mdast";
import { placeOf, report, type Spot } from "./passage.js";

/** The footnotes of one passage. A prefix keeps them apart from those of the page's other passages. */
export class Footnotes {
  readonly #defined = new Map<string, Spot>();

  constructor(private readonly prefix: string) {}

  add(node: FootnoteDefinition | FootnoteReference, spot: Spot): void {
    node.identifier = this.prefix + node.identifier;
    if (this.prefix !== "") node.label = this.prefix + (node.label ?? "");
    if (node.type !== "footnoteDefinition") return;
    const first = this.#defined.get(node.identifier);
    if (!first) {
      this.#defined.set(node.identifier, spot);
      return;
    }
    const name = (node.label ?? node.identifier).slice(this.prefix.length);
    node.identifier += `:${spot.start}`;
    report(spot, {
      rule: "footnote",
      message: `the footnote [^${name}] is defined twice`,
      help: "Give one of them another name.",
      related: [placeOf(first, "first defined here")],
    });
  }
}
