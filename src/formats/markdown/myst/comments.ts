import type { Nodes } from "mdast";
import { rangeOf } from "../../../text/markup/walk.js";

const COMMENT = /^[ \t>]*%/;

/** Removes the lines that start with `%`, which plain Markdown reads as prose, and the links on them. */
export function dropComments(node: Nodes, text: string): void {
  if (!("children" in node)) return;
  const isComment = (child: Nodes): boolean => {
    const { start, end } = rangeOf(child);
    const lines = text.slice(start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1, end).split("\n");
    return (
      (child.type === "paragraph" || node.type === "paragraph") && lines.every((line) => COMMENT.test(line))
    );
  };
  node.children = (node.children as Nodes[]).filter((child) => !isComment(child)) as typeof node.children;
  if (node.type !== "paragraph") for (const child of node.children) dropComments(child, text);
}
