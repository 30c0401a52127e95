import type { Heading, Paragraph, RootContent, TableCell } from "mdast";
import type { Content, Line } from "./lines.js";
import type { Scope } from "./scope.js";

/** A node whose children are read once the labels of all definitions are known. */
export interface Pending {
  node: Paragraph | Heading | TableCell;
  content: Content;
  /** It starts with the `[x]` of a task. */
  isTask?: boolean;
}

/** What the readers of one text share. */
export interface Page {
  text: string;
  scope: Scope;
  labels: Set<string>;
  pending: Pending[];
}

/** A block that is not a container, and may go on over further lines. */
export interface Leaf {
  kind: "paragraph" | "fence" | "html" | "indented" | "table";
  /** Takes a line that is its own. Returns true if that was its last. */
  add(line: Line): boolean;
  /** Adds its nodes to these. */
  close(siblings: RootContent[]): void;
}
