// Trees as compact JSON, for the cache and for passing between threads.
import type { Nodes, Root } from "mdast";
import { unreadProseOf, withUnreadChildren } from "../../../text/markup/unread.js";
import { PlainProse } from "./fast/plain-prose.js";

/**
 * The number of children, a value, `true` for a value that is the node's own stretch of the text,
 * or the syntax of prose that is left unread.
 */
type Content = number | string | true | null | [syntax: string];

/**
 * One list for the whole tree, because an array for each node is most of the garbage of a rebuild.
 * Each node is its type, the six numbers of its position, its content and any other fields; its children follow.
 */
type Packed = (Content | object)[];

const ITEMS_OF_NODE = 9;

function otherFields(node: object): object | 0 {
  let fields: Record<string, unknown> | undefined;
  for (const key in node) {
    if (key === "type" || key === "position" || key === "children" || key === "value") continue;
    fields ??= {};
    fields[key] = node[key as keyof object];
  }
  return fields ?? 0;
}

/** `text` is what the tree was parsed from. */
export function packTree(tree: Root, text: string): string {
  const packed: Packed = [];
  const pack = (node: Nodes & { children?: Nodes[]; value?: string }): void => {
    const unread = unreadProseOf(node);
    const { position, value } = node;
    const children = unread ? undefined : node.children;
    const { start, end } = position ?? {};
    const isVerbatim = position !== undefined && value === text.slice(start?.offset, end?.offset);
    packed.push(
      node.type,
      start?.line ?? 0,
      start?.column ?? 0,
      start?.offset ?? 0,
      end?.line ?? 0,
      end?.column ?? 0,
      end?.offset ?? 0,
      unread ? [unread.syntax] : (children?.length ?? (isVerbatim || (value ?? null))),
      otherFields(node),
    );
    if (children) for (const child of children) pack(child);
  };
  pack(tree);
  return JSON.stringify(packed);
}

export function unpackTree(json: string, text: string): Root {
  const packed: never[] = JSON.parse(json);
  const pointAt = (at: number) => ({
    line: packed[at] ?? 0,
    column: packed[at + 1] ?? 0,
    offset: packed[at + 2] ?? 0,
  });
  let next = 0;
  const unpack = (): Nodes => {
    const at = next;
    next += ITEMS_OF_NODE;
    const type = packed[at];
    const start = pointAt(at + 1);
    const end = pointAt(at + 4);
    const position = start.line === 0 ? undefined : { start, end };
    const content = packed[at + 7] as Content | undefined;
    let node: object;
    if (typeof content === "number") {
      const children: Nodes[] = new Array(content);
      for (let child = 0; child < content; child++) children[child] = unpack();
      node = { type, children, position };
    } else if (content === null) node = { type, position };
    else if (Array.isArray(content) && position) {
      const fields = Object.assign({ type, position }, packed[at + 8]);
      return withUnreadChildren(fields, new PlainProse(text, position, content[0]));
    } else
      node = { type, value: content === true ? text.slice(start.offset, end.offset) : content, position };
    return (packed[at + 8] ? Object.assign(node, packed[at + 8]) : node) as Nodes;
  };
  return unpack() as Root;
}
