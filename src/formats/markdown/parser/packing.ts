// Trees as compact JSON, for the cache and for passing between threads.
import type { Nodes, Root } from "mdast";

/** The number of children, a value, or `true` for a value that is the node's own stretch of the text. */
type Content = number | string | true | null;

/**
 * One list for the whole tree, because an array for each node is most of the garbage of a rebuild.
 * Each node is its type, the six numbers of its position, its content and any other fields; its children follow.
 */
type Packed = (Content | object)[];

const ITEMS_OF_NODE = 9;

/** `text` is what the tree was parsed from. */
export function packTree(tree: Root, text: string): string {
  const packed: Packed = [];
  const pack = (node: Nodes & { children?: Nodes[]; value?: string }): void => {
    const { type, position, children, value, ...rest } = node;
    const { start, end } = position ?? {};
    const isVerbatim = position !== undefined && value === text.slice(start?.offset, end?.offset);
    packed.push(
      type,
      start?.line ?? 0,
      start?.column ?? 0,
      start?.offset ?? 0,
      end?.line ?? 0,
      end?.column ?? 0,
      end?.offset ?? 0,
      children?.length ?? (isVerbatim || (value ?? null)),
      Object.keys(rest).length > 0 ? rest : 0,
    );
    for (const child of children ?? []) pack(child);
  };
  pack(tree);
  return JSON.stringify(packed);
}

export function unpackTree(json: string, text: string): Root {
  const packed: never[] = JSON.parse(json);
  let next = 0;
  const unpack = (): Nodes => {
    const at = next;
    next += ITEMS_OF_NODE;
    const type = packed[at];
    const start = { line: packed[at + 1], column: packed[at + 2], offset: packed[at + 3] };
    const end = { line: packed[at + 4], column: packed[at + 5], offset: packed[at + 6] };
    const position = start.line === 0 ? undefined : { start, end };
    const content = packed[at + 7] as Content | undefined;
    let node: object;
    if (typeof content === "number") {
      const children: Nodes[] = new Array(content);
      for (let child = 0; child < content; child++) children[child] = unpack();
      node = { type, children, position };
    } else if (content === null) node = { type, position };
    else node = { type, value: content === true ? text.slice(start.offset, end.offset) : content, position };
    return (packed[at + 8] ? Object.assign(node, packed[at + 8]) : node) as Nodes;
  };
  return unpack() as Root;
}
