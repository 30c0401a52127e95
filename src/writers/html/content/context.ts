import type { Nodes } from "mdast";
import type { Destination } from "../../../site/nodes.js";
import type { Footnotes } from "./footnotes.js";

/** What the renderer of a node may use of the page around it. */
export interface PageContext {
  link(destination: Destination): string;
  /** The link to an id of this page. */
  anchor(id: string): string;
  render(nodes: readonly Nodes[]): string;
  footnotes: Footnotes;
  /** A name that no other call on this page returns. */
  uniqueName(): string;
}
