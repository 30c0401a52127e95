import { readName } from "./heads.js";
import { type Nodes, splitAt } from "./tree.js";

export interface Import {
  /** How many dots the path starts with: one is the module itself, two its parent. */
  dots: number;
  path: string[];
  /** The name that it gets. */
  as: string;
  /** `using A` also brings in all that `A` exports. */
  withExports: boolean;
}

function readPath(nodes: Nodes): Omit<Import, "withExports"> | undefined {
  const start = nodes.findIndex((node) => !/^\.+$/.test(node.text));
  const dots = nodes.slice(0, Math.max(start, 0)).reduce((sum, node) => sum + node.text.length, 0);
  const name = readName(nodes.slice(start));
  if (!name) return undefined;
  const alias = name.rest[0]?.text === "as" ? name.rest[1]?.text : undefined;
  return { dots, path: name.path, as: alias ?? name.path.at(-1) ?? "" };
}

/** A statement that starts with `using` or `import`. */
export function readImports([keyword, ...nodes]: Nodes): Import[] {
  // In `using A :b` the colon and the name are one token.
  const colon = nodes.findIndex(
    (node, at) => at > 0 && node.text.startsWith(":") && ![".", ","].includes(nodes[at - 1]?.text ?? ""),
  );
  if (colon < 0) {
    const paths = splitAt(nodes, ",").flatMap((part) => readPath(part) ?? []);
    return paths.map((path) => ({ ...path, withExports: keyword?.text === "using" }));
  }
  const from = readPath(nodes.slice(0, colon));
  return splitAt(nodes.slice(nodes[colon]?.text === ":" ? colon + 1 : colon), ",").flatMap((part) => {
    const name = readPath(part);
    return from && name
      ? [{ ...name, dots: from.dots, path: [...from.path, ...name.path], withExports: false }]
      : [];
  });
}
