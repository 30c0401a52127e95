// Nodes that the readers of several kinds of docstring build.
import type { BlockContent, DefinitionContent, List, ListItem, PhrasingContent } from "mdast";

export type Block = BlockContent | DefinitionContent;

export const text = (value: string): PhrasingContent => ({ type: "text", value });

export const code = (value: string): PhrasingContent => ({ type: "inlineCode", value });

/** It may name something of another package, so it stays plain text where it does not resolve. */
export function optionalReference(target: string, shown: PhrasingContent): PhrasingContent {
  return { type: "link", url: `@ref ${target}`, data: { optional: true }, children: [shown] };
}

/** Puts a term before the first paragraph of its description. */
export function described(term: PhrasingContent[], description: Block[], separator = " – "): Block[] {
  const [first, ...rest] = description;
  if (term.length === 0) return description;
  if (first?.type !== "paragraph") return [{ type: "paragraph", children: term }, ...description];
  return [{ ...first, children: [...term, text(separator), ...first.children] }, ...rest];
}

export function listOf(items: readonly Block[][], start?: number): List {
  const children = items.map(
    (blocks): ListItem => ({ type: "listItem", spread: blocks.length > 1, children: blocks }),
  );
  return { type: "list", ordered: start !== undefined, start, spread: false, children };
}

/** The names of notes, as directives and as sections, and the kind and title that each gets. */
const NOTES: Record<string, [kind: string, title: string]> = {
  note: ["note", "Note"],
  tip: ["tip", "Tip"],
  hint: ["tip", "Hint"],
  important: ["important", "Important"],
  attention: ["warning", "Attention"],
  warning: ["warning", "Warning"],
  warnings: ["warning", "Warning"],
  caution: ["caution", "Caution"],
  danger: ["danger", "Danger"],
  error: ["danger", "Error"],
  todo: ["todo", "To do"],
  seealso: ["info", "See also"],
  deprecated: ["warning", "Deprecated"],
};

export const isNote = (name: string): boolean => Object.hasOwn(NOTES, name);

export function note(name: string, children: Block[], title?: string): Block {
  const [kind = name, usual = name] = isNote(name) ? (NOTES[name] ?? []) : [];
  return { type: "admonition", kind, title: title ?? usual, children };
}
