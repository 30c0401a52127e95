import type { FootnoteDefinition, Nodes } from "mdast";
import { walk } from "../../../markdown/walk.js";
import type { Page, Section } from "../../../site/model.js";
import { grammarOf } from "../code/sessions.js";
import { tagOf } from "./code-blocks.js";

export interface OutlineEntry extends Section {
  isApi?: boolean;
}

/** What must be known of a page before it is rendered. */
export interface Survey {
  grammars: Set<string>;
  hasMath: boolean;
  footnotes: FootnoteDefinition[];
  /** The page's headings, with its docstrings among them. */
  outline: OutlineEntry[];
}

export const isMath = (node: Nodes): boolean =>
  node.type === "math" || node.type === "inlineMath" || (node.type === "code" && tagOf(node) === "math");

export function survey({ tree, outline }: Page): Survey {
  const found: Survey = { grammars: new Set(), hasMath: false, footnotes: [], outline: [] };
  const sections = new Map(outline.map((section) => [section.id, section]));
  let depth = 1;
  walk(tree, (node) => {
    if (isMath(node)) found.hasMath = true;
    else if (node.type === "code") found.grammars.add(grammarOf(tagOf(node)));
    else if (node.type === "footnoteDefinition") found.footnotes.push(node);
    else if (node.type === "heading") {
      const section = sections.get(node.data?.id ?? "");
      if (section) found.outline.push(section);
      depth = section?.depth ?? depth;
    } else if (node.type === "docstring") {
      found.grammars.add(grammarOf(node.language));
      // Of a function's overloads or methods, the first stands for all.
      if (node.id && found.outline.at(-1)?.title !== node.name)
        found.outline.push({ depth: depth + 1, id: node.id, title: node.name, isApi: true });
    }
  });
  return found;
}
