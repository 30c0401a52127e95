import type { Extension as NodeExtension } from "mdast-util-from-markdown";
import type { Extension as TokenExtension } from "micromark-util-types";
import type { DialectName } from "../../model/dialect.js";
import type { MarkdownOptions } from "./options.js";
import { TRAITS } from "./traits.js";

/** An extension of CommonMark. Each one slows the parser, so it is on only for a text that can use it. */
export interface Syntax {
  name: string;
  isUsedBy(text: string, options: MarkdownOptions): boolean;
  load(): Promise<[TokenExtension | ((text: string) => TokenExtension), NodeExtension]>;
}

const dollarFormula = (dialect: DialectName): Syntax => ({
  name: `${dialect} formula`,
  isUsedBy: (text, options) =>
    options.dialect === dialect &&
    text.indexOf("$") < text.lastIndexOf("$") &&
    TRAITS[dialect].dollarPair.test(text),
  load: async () => [
    (await import("./math-tokens.js")).formulaTokens(TRAITS[dialect]),
    (await import("./math-nodes.js")).formulaNodes(TRAITS[dialect]),
  ],
});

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
      (await import("./parser/tables.js")).tablesOf,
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
    isUsedBy: (text, { dialect }) => TRAITS[dialect].strikethrough && text.includes("~"),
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
    isUsedBy: (text) =>
      (text.includes("://") && /(?<!\]\(|<)https?:\/\//i.test(text)) ||
      (text.includes("@") && /[\w.+-]@[\w-]/.test(text)) ||
      /www\./i.test(text),
    load: async () => [
      (await import("micromark-extension-gfm-autolink-literal")).gfmAutolinkLiteral(),
      (await import("mdast-util-gfm-autolink-literal")).gfmAutolinkLiteralFromMarkdown(),
    ],
  },
  {
    name: "admonition",
    isUsedBy: (text) =>
      ((text.includes("!!!") || text.includes("???")) && /(!!!|\?\?\?\+?)[ \t]+[a-z]/i.test(text)) ||
      (text.includes("===") && /^[ \t>]*===[+!]? +"/m.test(text)),
    load: async () => {
      const { admonitionTokens, admonitionNodes } = await import("./admonitions.js");
      return [admonitionTokens, admonitionNodes];
    },
  },
  {
    name: "alert",
    isUsedBy: (text) => text.includes("[!") && /\[![a-z]+\]/i.test(text),
    load: async () => [{}, (await import("./admonitions.js")).alertNodes],
  },
  {
    name: "reference link",
    isUsedBy: (text) => text.includes("@") && /\]\(@(ref|id|extref|cite)\s/.test(text),
    load: async () => [(await import("./reference-links.js")).referenceLinkTokens, {}],
  },
  dollarFormula("github"),
  dollarFormula("documenter"),
  {
    name: "backtick formula",
    isUsedBy: (text, { dialect }) => TRAITS[dialect].backtickFormulas && /(?<!`)(``)+(?!`)/.test(text),
    load: async () => [{}, (await import("./math-nodes.js")).backtickFormulaNodes],
  },
  {
    name: "math fence",
    isUsedBy: (text) => /(```|~~~)[ \t]*math\b/.test(text),
    load: async () => [{}, (await import("./math-nodes.js")).mathFenceNodes],
  },
];

export const syntaxesFor = (text: string, options: MarkdownOptions): Syntax[] =>
  SYNTAXES.filter((syntax) => syntax.isUsedBy(text, options));
