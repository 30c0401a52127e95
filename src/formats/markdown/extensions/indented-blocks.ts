// Python-Markdown's blocks whose content is indented by four spaces, as that of the list item `+   ` is.
import type { Nodes } from "mdast";
import { capitalized } from "../../../base/words.js";
import { PLAIN_DIALECT } from "../../../model/config/dialects.js";
import type { Admonition } from "../../../model/nodes.js";
import { checkAdmonitionType } from "../../../site/checks/admonitions.js";
import { walk } from "../../../text/markup/walk.js";
import { isBlank } from "../../../text/text.js";
import type { Extension } from "./extension.js";
import { groupIn } from "./rewrite.js";

const ADMONITION = /^([ \t>]*)(!!!|\?\?\?\+?) ?(?:([\w-]+)(?: +[\w-]+){0,8})? *(?:"(.*)"|(?<= )(\S.*?))? *$/d;
const TAB = /^([ \t>]*)===(?:\+!?|!\+?)? +"(.*)" *$/d;
const DEFINITION = /^([ \t]*):(?: {1,3}|\t)(?=\S)/;
const ITEM = "+   # ";

export const tabNode = (startsGroup: boolean): Admonition => ({
  type: "admonition",
  kind: "example",
  title: "",
  tab: startsGroup ? "first" : "next",
  children: [],
});

/** `!!! note "Title"`, `??? note` and `=== "Tab"`. */
export const indentedBlocks: Extension = {
  rewrite(lines, out) {
    for (const line of lines) {
      const tab = TAB.exec(line.text);
      if (tab) {
        const node = tabNode(/^[ \t>]*===\+?!/.test(line.text));
        out.heading({ role: "indented", node }, line, tab[1]?.length ?? 0, groupIn(line, tab, 2), ITEM);
      }
      const match = line.text.length < 1000 ? ADMONITION.exec(line.text) : null;
      const [, indent = "", marker, word, title] = match ?? [];
      if (!match || (word === undefined && title === undefined)) continue;
      const kind = word?.toLowerCase() ?? "note";
      const fold = marker === "!!!" ? undefined : marker === "???" ? "closed" : "open";
      const node: Admonition = {
        type: "admonition",
        kind,
        title: title === "" ? "" : capitalized(kind),
        fold,
        children: [],
      };
      // Words after the type are classes, but where they go on as a sentence they were meant as a title.
      const sentence =
        match[5] === undefined
          ? undefined
          : { start: (groupIn(line, match, 3)?.end ?? line.end) + 1, end: line.end };
      out.heading({ role: "indented", node }, line, indent.length, groupIn(line, match, 4) ?? sentence, ITEM);
      const written = groupIn(line, match, 3);
      if (written)
        checkAdmonitionType(
          {
            passage: { text: out.source, findings: out.findings, markdown: true, dialect: PLAIN_DIALECT },
            ...written,
          },
          { slipsOnly: true },
        );
    }
  },
};

/** Material for MkDocs numbers the groups of tabs in a page, and links lead to those anchors. */
export const tabAnchors: Extension = {
  transform(tree) {
    let groups = 0;
    walk(tree, (node, parent) => {
      if (node.type !== "admonition" || !node.tab || node.id !== undefined) return node.type !== "paragraph";
      const siblings: Nodes[] = parent?.children ?? [];
      const first = siblings.indexOf(node);
      groups++;
      for (let at = first; at < siblings.length; at++) {
        const tab = siblings[at];
        if (tab?.type !== "admonition" || !tab.tab || (at > first && tab.tab === "first")) break;
        tab.id = `__tabbed_${groups}_${at - first + 1}`;
      }
      return true;
    });
  },
};

/** A term, and below it `:   its definition`. */
export const definitionLists: Extension = {
  rewrite(lines, out) {
    for (const [at, line] of lines.entries()) {
      const [marker, indent = ""] = DEFINITION.exec(line.text) ?? [];
      if (marker === undefined || lines.slice(Math.max(0, at - 2), at).every(({ text }) => isBlank(text)))
        continue;
      const start = line.start + indent.length;
      out.mark({ role: "definition" }, { start, end: start + 1, text: "+" });
    }
  },
};
