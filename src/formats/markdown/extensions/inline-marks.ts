// The small inline extensions of PyMdown and markdown-it.
import type { Delete, PhrasingContent, Root } from "mdast";
import { capitalized } from "../../../base/words.js";
import type { Span } from "../../../model/nodes.js";
import { rangeOf, walk } from "../../../text/markup/walk.js";
import type { Extension } from "./extension.js";
import { mapPhrases, replaceInText, span, textNode } from "./phrases.js";
import { withoutCodeSpans } from "./rewrite.js";

/** Wraps what stands between two of a mark, which may be several nodes. `around` splits a text at the marks. */
function wrapPairs(tree: Root, around: RegExp, tag: string): void {
  mapPhrases(tree, (children) => {
    const done: PhrasingContent[] = [];
    let opened: number | undefined;
    for (const node of children) {
      const pieces = node.type === "text" ? node.value.split(around) : [];
      if (node.type !== "text" || pieces.length === 1) done.push(node);
      else
        for (const [at, value] of pieces.entries()) {
          const [before = "", after = ""] = [pieces[at - 1], pieces[at + 1]];
          if (at % 2 === 1 && opened !== undefined && !/\s$/.test(before) && !/^\w/.test(after)) {
            done.push(span(tag, done.splice(opened).slice(1)));
            opened = undefined;
            continue;
          }
          if (at % 2 === 1 && !/\w$/.test(before) && !/^\s/.test(after)) opened = done.length;
          done.push({ ...node, value });
        }
    }
    return done;
  });
}

/** `==marked==`. */
export const marks: Extension = { transform: (tree) => wrapPairs(tree, /(?<!=)(==)(?!=)/, "mark") };

/** `^^inserted^^` and `x^2^`. */
export const carets: Extension = {
  transform(tree) {
    wrapPairs(tree, /(?<!\^)(\^\^)(?!\^)/, "ins");
    replaceInText(tree, /(?<![[^])\^([^\s^]{1,100})\^/g, ([, raised = ""]) =>
      span("sup", [textNode(raised)]),
    );
  },
};

/** GitHub strikes through what stands between single tildes. */
const betweenTildes = (change: (node: Delete) => Span): Extension => ({
  transform: (tree, { text }) =>
    walk(tree, (node) => {
      if (node.type === "delete" && !text.startsWith("~~", rangeOf(node).start))
        Object.assign(node, change(node));
    }),
});

/** `H~2~O`. */
export const subscripts = betweenTildes(({ children }) => span("sub", children));

/** `1~5 or 6~9`. */
export const plainTildes = betweenTildes(({ children }) =>
  span("span", [textNode("~"), ...children, textNode("~")]),
);

const SYMBOLS: Readonly<Record<string, string>> = {
  ...{ "(c)": "©", "(r)": "®", "(tm)": "™", "+/-": "±", "=/=": "≠", "c/o": "℅" },
  ...{ "<-->": "↔", "-->": "→", "<--": "←", "1/2": "½", "1/4": "¼", "3/4": "¾" },
};

/** `(c)` and `-->`. */
export const symbols: Extension = {
  transform: (tree) =>
    replaceInText(
      tree,
      /\((?:c|r|tm)\)|\+\/-|=\/=|\bc\/o\b|<-->|(?<!-)-->|<--(?!-)|(?<![\d/])(?:1\/[24]|3\/4)(?![\d/])/g,
      ([written], text) => ({ ...text, value: SYMBOLS[written] ?? written }),
    ),
};

const KEYS = new Map(
  Object.entries({
    up: "↑",
    down: "↓",
    left: "←",
    right: "→",
    slash: "/",
    comma: ",",
    period: ".",
    plus: "+",
    minus: "-",
  }),
);

/** `++ctrl+alt+del++`. */
export const keys: Extension = {
  transform: (tree) =>
    replaceInText(
      tree,
      /\+\+((?:(?:[\w-]{1,30}|"[^"]{1,30}")\+){0,9}(?:[\w-]{1,30}|"[^"]{1,30}"))\+\+/g,
      ([, written = ""]) => {
        const names = Array.from(
          written.matchAll(/"([^"]+)"|[\w-]+/g),
          ([name, quoted]) =>
            quoted ?? KEYS.get(name.replace("arrow-", "")) ?? name.split("-").map(capitalized).join(" "),
        );
        return span("span", names.flatMap((name) => [textNode("+"), span("kbd", [textNode(name)])]).slice(1));
      },
    ),
};

/** `` `#!python range()` `` is shown as plain code. */
export const inlineHighlights: Extension = {
  transform: (tree) =>
    walk(tree, (node) => {
      if (node.type === "inlineCode") node.value = node.value.replace(/^(#!|:::)[\w#.+-]+ +/, "");
    }),
};

/** `\(x\)`, and `\[` with `\]` around a formula on lines of its own. */
export const bracketFormulas: Extension = {
  rewrite(lines, out) {
    let opening: number | undefined;
    for (const line of lines) {
      const text = withoutCodeSpans(line);
      const at = (column: number) => ({ start: line.start + column, end: line.start + column + 2 });
      for (const { 0: written, index } of text.matchAll(/(?<!\\)\\\(.{1,1000}?\\\)/g)) {
        out.replace(at(index), "$`");
        out.replace(at(index + written.length - 2), "`$");
      }
      if (/^\s*\\\[/.test(text)) opening = line.start + text.indexOf("\\[");
      if (opening !== undefined && /\\\]\s*$/.test(text)) {
        out.replace({ start: opening, end: opening + 2 }, "$$");
        out.replace(at(text.lastIndexOf("\\]")), "$$");
      }
      if (/\\\]\s*$|^\s*$/.test(text)) opening = undefined;
    }
  },
};

/** `*[HTML]: Hypertext Markup Language` explains each use of the word. */
export const abbreviations: Extension = {
  rewrite(lines, out) {
    for (const line of lines) {
      const [, word, meaning = ""] = /^\s*\*\[([^\]\\]+)\] ?:(.*)/.exec(line.text) ?? [];
      if (word === undefined) continue;
      if (word.trim() !== "") out.abbreviations.set(word.trim(), meaning.trim());
      // If the line is indented code, the comment shows that, and the line is put back.
      out.replace(line, line.text.replace(/\S.*/, line.text.startsWith("*") ? "" : "<!---->"));
    }
  },
  transform(tree, { abbreviations: known }) {
    const words = [...known.keys()]
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    if (words.length === 0) return;
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${words.join("|")})(?![\\p{L}\\p{N}_])`, "gu");
    replaceInText(tree, pattern, ([word]) =>
      span("abbr", [textNode(word)], { title: known.get(word) ?? "" }),
    );
  },
};

/** CommonMark leaves `**Note:**text` and `**Note: **` as they are written. */
export const looseStrong: Extension = {
  transform(tree, { text }) {
    replaceInText(tree, /\*\*([^\s*][^*\n]{0,200}(?:[^\s*]|: ))\*\*/g, ([written, inner = ""], node) => {
      const { start, end } = rangeOf(node);
      const isEscaped = !text.slice(start, end).includes(written);
      return isEscaped ? undefined : { type: "strong", children: [textNode(inner)] };
    });
  },
};
