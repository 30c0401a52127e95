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

export async function parsePage(
  file: SourceFile,
  options: MarkdownOptions,
  findings: Findings,
): Promise<ParsedPage> {
  const text = MappedText.of(file);
  const tree = await parseMarkdown(text.text, { ...options, frontMatter: true });
  const [first] = tree.children;
  const frontMatter =
    first?.type === "yaml" ? (await import("./front-matter.js")).readFrontMatter(first, text, findings) : {};
  return { text, tree, frontMatter };
}
