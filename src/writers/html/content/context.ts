import type { Nodes } from "mdast";
import type { Highlight } from "../../code/highlight.js";
import type { Place } from "../place.js";
import type { Footnotes } from "./footnotes.js";

export type Typeset = (tex: string, display: boolean) => { html: string } | { problem: string };

/** What rendering a page needs from the site around it. */
export interface PageTools extends Place {
  highlight: Highlight;
  footnotes: Footnotes;
  /** Undefined on a page without maths. */
  typeset?: Typeset;
  reportFormula(node: Nodes, problem: string): void;
}

/** What the renderer of a node may use. */
export interface PageContext extends PageTools {
  render(nodes: readonly Nodes[]): string;
  /** A name that no other call on this page returns. */
  uniqueName(): string;
  /** How many docstrings the node is within. */
  docstringDepth: number;
}
