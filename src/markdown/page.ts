import type { Root } from "mdast";
import type { Findings } from "../diagnostics/diagnostic.js";
import { MappedText } from "../source/mapped-text.js";
import type { SourceFile } from "../source/source-file.js";
import { type MarkdownOptions, parseMarkdown } from "./parse.js";

/** A Markdown file as it is written, before anything is expanded. */
export interface ParsedPage {
  text: MappedText;
  tree: Root;
  frontMatter: Record<string, unknown>;
}

export const PAGE_ENDING = /\.(md|markdown)$/i;

export const isPage = (path: string): boolean => PAGE_ENDING.test(path);

/** Reports a tree that is empty because its text is past a limit. */
export function reportRefusal({ data }: Root, text: MappedText, findings: Findings): void {
  if (!data?.refusal) return;
  const { message, offset } = data.refusal;
  const help = "Nothing of this text was read. Split or flatten it, or add the file to `exclude`.";
  findings.report({
    rule: "limit",
    severity: "error",
    message,
    help,
    ...text.locate({ start: offset, end: offset + 1 }),
  });
}

export async function pageOf(text: MappedText, tree: Root, findings: Findings): Promise<ParsedPage> {
  reportRefusal(tree, text, findings);
  const [first] = tree.children;
  const frontMatter =
    first?.type === "yaml" ? (await import("./front-matter.js")).readFrontMatter(first, text, findings) : {};
  return { text, tree, frontMatter };
}

export async function parsePage(
  file: SourceFile,
  options: MarkdownOptions,
  findings: Findings,
): Promise<ParsedPage> {
  const text = MappedText.of(file);
  return pageOf(text, await parseMarkdown(text.text, { ...options, frontMatter: true }), findings);
}
