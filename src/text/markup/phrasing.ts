import type { PhrasingContent } from "mdast";

/** Takes the white space off both ends, in place, and leaves out any text that is then empty. */
export function withTrimmedEnds(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return nodes.filter((node) => node.type !== "text" || node.value !== "");
}
