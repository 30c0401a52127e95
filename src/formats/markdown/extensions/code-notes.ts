// What authors write in a code block for its display. The block's value stays; `data.shown` is what readers see.
import type { Code } from "mdast";
import { walk } from "../../../text/markup/walk.js";
import type { Extension } from "./extension.js";
import { opensFence } from "./prose-lines.js";

const NOTATION =
  /[ \t]?(?:(?:\/\/|#|--|;|%|\/\*|<!--)[ \t]?)?\[!code ([^\]]{1,80})\](?:[ \t]?(?:\*\/|-->))?/g;
/** Twoslash hides the code above its cut, and its own settings. */
const TWOSLASH_SETUP = /^(?<![\s\S])[\s\S]*\/\/ ---cut(?:-before)?---\n|^\/\/ @(?!ts-)\w+(?::.*)?\n/gm;
const ANNOTATION = /(?<=(?:#|\/\/|--|;|%|\/\*|<!--)[ \t]{0,8})\(([1-9]\d?)\)!?/g;
/** The circled numbers from 1 to 20 follow this code point. */
const BEFORE_CIRCLED_ONE = 0x245f;

function readNotation(node: Code): void {
  const lines: string[] = [];
  const found: Record<"marked" | "added" | "removed", number[]> = { marked: [], added: [], removed: [] };
  const written = node.value.split("\n");
  for (const line of written) {
    const notes = Array.from(line.matchAll(NOTATION), ([, note = ""]) => note);
    const rest = notes.length > 0 ? line.replace(NOTATION, "").trimEnd() : line.replace("[!!code", "[!code");
    for (const [name = "", count = "1"] of notes.map((note) => note.split(":"))) {
      const list = name === "++" ? found.added : name === "--" ? found.removed : found.marked;
      for (let at = 1; at <= Math.min(Number(count), written.length); at++) list.push(lines.length + at);
    }
    // A note on a line of its own is about the next one.
    if (notes.length === 0 || rest !== "") lines.push(rest);
  }
  node.data = { ...node.data, ...found, shown: lines.join("\n") };
}

/** VitePress's `[title]` and `:line-numbers` after the language, and `// [!code ++]` in the code. */
export const codeNotation: Extension = {
  rewrite(lines, out) {
    for (const line of lines) {
      const { 0: suffix, index = 0 } =
        (opensFence(line) &&
          /(?<=(?:```|~~~)\s?[\w+#]{1,30})(?:-vue|:(?:no-)?line-numbers(?:=\d+)?|(?=\[))/.exec(line.text)) ||
        {};
      if (suffix !== undefined)
        out.replace({ start: line.start + index, end: line.start + index + suffix.length }, " ");
    }
  },
  transform: (tree) =>
    walk(tree, (node, parent) => {
      if (node.type !== "code") return node.type !== "paragraph";
      const title = /\[(.*)\]/.exec(node.meta ?? "")?.[1];
      if (parent?.type === "box" && parent.data?.attributes?.class === "code-group")
        node.data = { ...node.data, tab: title || node.lang?.replace(/\{.*/, "") || "txt" };
      else if (title) node.data = { ...node.data, title };
      if (/\[!!?code /.test(node.value)) readNotation(node);
      else if (/\btwoslash\b/.test(node.meta ?? ""))
        node.data = { ...node.data, shown: node.value.replace(TWOSLASH_SETUP, "") };
      return false;
    }),
};

/** Material for MkDocs: a comment `# (1)!` in the code points to an item of the list below the block. */
export const codeAnnotations: Extension = {
  transform: (tree) =>
    walk(tree, (node) => {
      if (!("children" in node) || node.type === "paragraph") return false;
      for (const [at, code] of node.children.entries()) {
        const list = node.children[at + 1];
        if (code.type !== "code" || list?.type !== "list" || !list.ordered) continue;
        const shown = code.value.replace(ANNOTATION, (written, number) =>
          Number(number) > Math.min(list.children.length, 20)
            ? written
            : String.fromCodePoint(BEFORE_CIRCLED_ONE + Number(number)),
        );
        if (shown === code.value) continue;
        code.data = { ...code.data, shown };
        list.data = { ...list.data, attributes: { class: "annotations" } };
      }
      return true;
    }),
};
