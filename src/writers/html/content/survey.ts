import type { FootnoteDefinition } from "mdast";
import type { DocstringNode } from "../../../model/nodes.js";
import type { Page, Section } from "../../../model/site.js";
import { walk } from "../../../text/markup/walk.js";
import { grammarNeededBy, isMath } from "../../page-parts.js";

export interface OutlineEntry extends Section {
  /** Set for a docstring, whose title is its qualified name, or a member's name within its owner. */
  api?: "name" | "member";
}

/** What must be known of a page before it is rendered. */
export interface Survey {
  grammars: Set<string>;
  hasMath: boolean;
  footnotes: FootnoteDefinition[];
  /** The page's headings, with its docstrings among them. */
  outline: OutlineEntry[];
}

export function survey({ tree, outline }: Page): Survey {
  const found: Survey = { grammars: new Set(), hasMath: false, footnotes: [], outline: [] };
  const sections = new Map(outline.map((section) => [section.id, section]));
  let depth = 1;
  let latest: DocstringNode | undefined;
  // The class, interface or type whose members may follow.
  let owner: DocstringNode | undefined;
  walk(tree, (node) => {
    const grammar = grammarNeededBy(node);
    if (grammar !== undefined) found.grammars.add(grammar);
    if (isMath(node)) found.hasMath = true;
    else if (node.type === "footnoteDefinition") found.footnotes.push(node);
    else if (node.type === "heading") {
      const section = sections.get(node.data?.id ?? "");
      if (!section) return;
      found.outline.push(section);
      [depth, latest, owner] = [section.depth, undefined, undefined];
    } else if (node.type === "docstring") {
      // Of a function's overloads or methods, the first stands for all.
      if (!node.id || latest?.name === node.name) return;
      const isMember = owner !== undefined && node.name.startsWith(`${owner.name}.`);
      const title = isMember ? node.name.slice(`${owner?.name}.`.length) : node.name;
      found.outline.push({
        depth: depth + (isMember ? 2 : 1),
        id: node.id,
        title,
        api: isMember ? "member" : "name",
      });
      if (!isMember) owner = node.kind === "module" ? undefined : node;
      latest = node;
    }
  });
  return found;
}
