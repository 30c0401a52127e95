import { capitalized } from "../../../base/words.js";
import { ADMONITION_KINDS } from "../../../model/admonition-kinds.js";
import { titleOf } from "../../../text/markup/slugs.js";
import { walk } from "../../../text/markup/walk.js";
import type { Extension } from "./extension.js";
import { splitIntoLines } from "./phrases.js";

/** `> [!TIP] A title`, which GitHub does not have. With `+` or `-` after the bracket, readers can fold it. */
export const titledAlerts: Extension = {
  transform: (tree) =>
    walk(tree, (node) => {
      const first = node.type === "blockquote" ? node.children[0] : undefined;
      const text = first?.type === "paragraph" ? first.children[0] : undefined;
      if (node.type !== "blockquote" || first?.type !== "paragraph" || text?.type !== "text") return;
      const [marker, word = "", sign] = /^\[!(\w+)\]([-+])? */.exec(text.value) ?? [];
      const kind = word.toLowerCase();
      if (marker === undefined || !ADMONITION_KINDS.has(kind)) return;
      text.value = text.value.slice(marker.length);
      const [label = [], ...rest] = splitIntoLines(first.children);
      const title = { ...first, children: label, data: { isTitle: true } };
      const body = rest.flatMap((line) => [...line, { type: "text" as const, value: "\n" }]).slice(0, -1);
      node.children.splice(
        0,
        1,
        ...[title, { ...first, children: body }].filter(({ children }) => children.length > 0),
      );
      const fold = sign && (sign === "+" ? "open" : "closed");
      Object.assign(node, { type: "admonition", kind, title: titleOf(title) || capitalized(kind), fold });
    }),
};
