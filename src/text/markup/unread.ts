// Most of a page is plain prose, which no check looks into. Such a block may be left unread until its `children` are
// asked for. Code that does not know of this sees an ordinary node; code that does can pass it over.
import type { Nodes, Parents } from "mdast";

export interface UnreadProse {
  /** As written. It has words, emphasis and inline code, perhaps in lists or a table, and nothing else. */
  source: string;
  /** With `source`, all that the children depend on. */
  syntax: string;
  read(): Nodes[];
}

const contents = new WeakMap<object, UnreadProse | Nodes[]>();

// One descriptor for all nodes, so that they share their hidden classes.
const CHILDREN: PropertyDescriptor & ThisType<object> = {
  enumerable: true,
  configurable: true,
  get() {
    const content = contents.get(this);
    if (!content || Array.isArray(content)) return content;
    const children = content.read();
    contents.set(this, children);
    return children;
  },
  set(children: Nodes[]) {
    contents.set(this, children);
  },
};

/** A node with these fields, whose children are read when they are first asked for. */
export function withUnreadChildren<Node extends Parents>(
  fields: Omit<Node, "children">,
  prose: UnreadProse,
): Node {
  contents.set(fields, prose);
  return Object.defineProperty(fields, "children", CHILDREN) as Node;
}

/** Undefined for a node whose children have been read. */
export function unreadProseOf(node: Nodes): UnreadProse | undefined {
  if (node.type !== "paragraph" && node.type !== "list" && node.type !== "table") return undefined;
  const content = contents.get(node);
  return Array.isArray(content) ? undefined : content;
}
