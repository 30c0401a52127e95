import type { Nodes, PhrasingContent, Root, Text } from "mdast";
import type { Span } from "../../../model/nodes.js";

export const textNode = (value: string): Text => ({ type: "text", value });

export const span = (
  tag: string,
  children: PhrasingContent[],
  attributes?: Record<string, string>,
): Span => ({
  type: "span",
  tag,
  children,
  ...(attributes && { data: { attributes } }),
});

/** Replaces the children of each node that holds text, from the leaves up. A link that shows its URL is left alone. */
export function mapPhrases(node: Nodes, map: (children: PhrasingContent[]) => PhrasingContent[]): void {
  if (!("children" in node)) return;
  for (const child of node.children) mapPhrases(child, map);
  const text = (node.children as Nodes[]).find((child) => child.type === "text");
  if (!text || (node.type === "link" && node.url.endsWith(text.value))) return;
  Object.assign(node, { children: map(node.children as PhrasingContent[]) });
}

/** Replaces what a global pattern matches in text, unless `replace` gives nothing. The pieces keep the text's position. */
export function replaceInText(
  tree: Root,
  pattern: RegExp,
  replace: (match: RegExpExecArray, text: Text) => PhrasingContent | undefined,
): void {
  mapPhrases(tree, (children) =>
    children.flatMap((node) => {
      if (node.type !== "text") return node;
      const pieces: PhrasingContent[] = [];
      let done = 0;
      for (const match of node.value.matchAll(pattern)) {
        const made = replace(match, node);
        if (!made) continue;
        pieces.push({ ...node, value: node.value.slice(done, match.index) }, made);
        done = match.index + match[0].length;
      }
      return done === 0 ? node : [...pieces, { ...node, value: node.value.slice(done) }];
    }),
  );
}

export function splitIntoLines(children: readonly PhrasingContent[]): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]];
  for (const child of children) {
    if (child.type !== "text") lines.at(-1)?.push(child);
    for (const [at, value] of child.type === "text" ? child.value.split("\n").entries() : []) {
      if (at > 0) lines.push([]);
      if (value !== "") lines.at(-1)?.push(textNode(value));
    }
  }
  return lines;
}
