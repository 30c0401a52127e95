import type { Root } from "mdast";
import { digestOf } from "../cache/cache.js";
import type { Findings } from "../diagnostics/diagnostic.js";
import { isPage, type ParsedPage, pageOf } from "../markdown/page.js";
import { unpackTree } from "../markdown/parser/packing.js";
import { parseAll } from "../markdown/parser/parallel.js";
import { MappedText } from "../source/mapped-text.js";
import type { Project } from "./project.js";

async function treesOf(
  texts: readonly MappedText[],
  { cache, markdown, options, pool }: Project,
): Promise<Map<MappedText, Root>> {
  // What a plugin adds to the syntax can change without our knowing.
  const store = markdown.added ? undefined : cache.store("pages");
  const trees = new Map<MappedText, Root>();
  const missing: { source: MappedText; key: string }[] = [];
  for (const source of texts) {
    const key = digestOf(markdown.dialect, source.text);
    const packed = store?.get(key);
    if (packed === undefined) missing.push({ source, key });
    else trees.set(source, unpackTree(packed, source.text));
  }
  const wanted = missing.map(({ source }) => source.text);
  await parseAll(wanted, { ...markdown, frontMatter: true }, pool.jobs, (index, tree, packed) => {
    const page = missing[index];
    if (!page) return;
    trees.set(page.source, tree);
    store?.set(page.key, packed);
    options.onProgress?.({ stage: "reading pages", done: trees.size, total: texts.length });
  });
  return trees;
}

/** Every Markdown file that the run needs, by path, each parsed once or taken from the cache. */
export async function readPages(project: Project, findings: Findings): Promise<Map<string, ParsedPage>> {
  const { files, selected = [], sources } = project;
  const texts: MappedText[] = [];
  for (const path of new Set([
    ...files.pages,
    ...(files.readme ? [files.readme] : []),
    ...[...selected].filter(isPage),
  ])) {
    const file = await sources.read(path);
    if (file) texts.push(MappedText.of(file));
  }
  const trees = await treesOf(texts, project);
  const pages = new Map<string, ParsedPage>();
  for (const text of texts) {
    const tree = trees.get(text);
    if (tree) pages.set(text.file.path, await pageOf(text, tree, findings));
  }
  return pages;
}
