import { NAME_REFERENCE } from "../../../model/nodes.js";
import { plainSlugOf } from "../../../site/custom-ids.js";
import { rangeOf, walk } from "../../../text/markup/walk.js";
import type { Extension } from "./extension.js";
import { textNode } from "./phrases.js";
import { withoutCodeSpans } from "./rewrite.js";

const REFERENCE = /\[((?:[^[\]]|\[[^[\]]{0,80}\]){0,300})\]\[([^[\]^\\]{0,200})\]/dg;
const BROKEN_ACROSS_LINES = /^[^[]*\]\[([^[\]^\\]{1,200})\]/;

const normalized = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase();

/** `[text][name]` and `[name][]` whose label no line defines. The name is that of a docstring, a heading or an anchor. */
export const nameReferences: Extension = {
  // With a definition for each, the parser reads them as links. The page's own definitions come first, and so win.
  rewrite(lines, out) {
    const labels = new Set<string>();
    for (const line of lines) {
      if (!line.text.includes("][")) continue;
      const text = withoutCodeSpans(line);
      for (const { indices } of text.matchAll(REFERENCE)) {
        const [shown, label] = [1, 2].map((group) => line.text.slice(...(indices?.[group] ?? [])));
        labels.add(normalized(label || shown || ""));
      }
      labels.add(normalized(BROKEN_ACROSS_LINES.exec(text)?.[1] ?? ""));
    }
    const definitions = [...labels]
      .filter((label) => /^[^[\]\\^]+$/.test(label))
      .map((label) => `[${label}]: ${NAME_REFERENCE}\n`);
    if (definitions.length > 0) out.insert(out.source.text.length, `\n\n${definitions.join("")}`);
  },
  transform(tree, { text }) {
    const defined = new Set<string>();
    const added = new Set<string>();
    walk(tree, (node) => {
      if (node.type === "definition") (node.url === NAME_REFERENCE ? added : defined).add(node.identifier);
      return node.type !== "paragraph";
    });
    tree.children = tree.children.filter((node) => node.type !== "definition" || node.url !== NAME_REFERENCE);
    walk(tree, (node) => {
      if (!("children" in node)) return;
      if (node.type === "heading") {
        // Without this syntax the label is text, and so a part of the anchor.
        const children = node.children.flatMap((child) =>
          child.type === "linkReference" && child.referenceType === "full" && !defined.has(child.identifier)
            ? [child, textNode(child.label ?? "")]
            : child,
        );
        node.data = { ...node.data, plainSlug: plainSlugOf({ ...node, children }) };
      }
      const children = node.children.flatMap((child): unknown[] => {
        if (!("referenceType" in child) || defined.has(child.identifier) || !added.has(child.identifier))
          return [child];
        const { start, end } = rangeOf(child);
        const written = text.slice(start, end);
        if (child.type === "imageReference") return [{ type: "text", value: written }];
        if (child.referenceType === "shortcut")
          return [{ type: "text", value: "[" }, ...child.children, { type: "text", value: "]" }];
        const name = (
          child.referenceType === "full"
            ? written.slice(written.lastIndexOf("[") + 1, -1)
            : written.slice(1, -3)
        ).replace(/^`+|`+$/g, "");
        const shown =
          child.referenceType === "collapsed" && /^[\w.]+$/.test(written.slice(1, -3))
            ? [{ type: "text", value: name }]
            : child.children;
        return [
          { type: "link", url: `${NAME_REFERENCE} ${name}`, children: shown, position: child.position },
        ];
      });
      Object.assign(node, { children });
    });
  },
};
