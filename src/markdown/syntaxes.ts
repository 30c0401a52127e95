import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import type { MarkdownOptions } from "./parse.js";

/** An extension of CommonMark. Each one slows the parser, so it is on only for a text that can use it. */
export interface Syntax {
  name: string;
  isUsedBy(text: string, options: MarkdownOptions): boolean;
  load(): Promise<[TokenExtension, NodeExtension]>;
}

const SYNTAXES: readonly Syntax[] = [
  {
    name: "front matter",
    isUsedBy: (text, options) => options.frontMatter === true && text.startsWith("---"),
    load: async () => [
      (await import("micromark-extension-frontmatter")).frontmatter(),
      (await import("mdast-util-frontmatter")).frontmatterFromMarkdown(),
    ],
  },
  {
    name: "table",
    isUsedBy: (text) => /-[ \t]{0,40}[|:]|[|:][ \t]{0,40}-/.test(text),
    load: async () => [
      (await import("micromark-extension-gfm-table")).gfmTable(),
      (await import("mdast-util-gfm-table")).gfmTableFromMarkdown(),
    ],
  },
  {
    name: "footnote",
    isUsedBy: (text) => text.includes("[^"),
    load: async () => [
      (await import("micromark-extension-gfm-footnote")).gfmFootnote(),
      (await import("mdast-util-gfm-footnote")).gfmFootnoteFromMarkdown(),
    ],
  },
  {
    name: "strikethrough",
    isUsedBy: (text, { dialect }) => dialect === "github" && text.includes("~"),
    load: async () => [
      (await import("micromark-extension-gfm-strikethrough")).gfmStrikethrough(),
      (await import("mdast-util-gfm-strikethrough")).gfmStrikethroughFromMarkdown(),
    ],
  },
  {
    name: "task list",
    isUsedBy: (text) => /\[[ \txX]\]\s/.test(text),
    load: async () => [
      (await import("micromark-extension-gfm-task-list-item")).gfmTaskListItem(),
      (await import("mdast-util-gfm-task-list-item")).gfmTaskListItemFromMarkdown(),
    ],
  },
  {
    name: "bare link",
    isUsedBy: (text) => /(?<!\]\(|<)https?:\/\/|www\.|[\w.+-]@[\w-]/i.test(text),
    load: async () => [
      (await import("micromark-extension-gfm-autolink-literal")).gfmAutolinkLiteral(),
      (await import("mdast-util-gfm-autolink-literal")).gfmAutolinkLiteralFromMarkdown(),
    ],
  },
];

export const syntaxesFor = (text: string, options: MarkdownOptions): Syntax[] =>
  SYNTAXES.filter((syntax) => syntax.isUsedBy(text, options));
