// Trees as compact JSON, for the cache and for passing between threads.
import type { Nodes, Root } from "mdast";

/** Type, the six numbers of the position, children or value, and any other fields. */
type Packed = [string, number, number, number, number, number, number, (Packed[] | string | null)?, object?];

function pack(node: Nodes): Packed {
  const { type, position, children, value, ...rest } = node as Nodes & { children?: Nodes[]; value?: string };
  const { start, end } = position ?? {};
  const packed: Packed = [
    type,
    start?.line ?? 0,
    start?.column ?? 0,
    start?.offset ?? 0,
    end?.line ?? 0,
    end?.column ?? 0,
    end?.offset ?? 0,
  ];
  packed.push(children?.map(pack) ?? value ?? null);
  if (Object.keys(rest).length > 0) packed.push(rest);
  return packed;
}

function unpack(packed: Packed): Nodes {
  const type = packed[0];
  const content = packed[7];
  const position =
    packed[1] === 0
      ? undefined
      : {
          start: { line: packed[1], column: packed[2], offset: packed[3] },
          end: { line: packed[4], column: packed[5], offset: packed[6] },
        };
  const node =
    typeof content === "string"
      ? { type, value: content, position }
      : content
        ? { type, children: content.map(unpack), position }
        : { type, position };
  return (packed[8] ? Object.assign(node, packed[8]) : node) as Nodes;
}

export const packTree = (tree: Root): string => JSON.stringify(pack(tree));

export const unpackTree = (text: string): Root => unpack(JSON.parse(text)) as Root;
