import type { Root } from "mdast";
import type { BulkContext, FormatContext, PageBlock, Reading } from "../../model/format.js";
import { digestOf } from "../../project/cache.js";
import type { MappedText } from "../../text/mapped-text.js";
import { blockOfFence, fencesOf } from "../../text/markup/fences.js";
import { reportRefusal } from "../../text/markup/refusal.js";
import type { MarkdownOptions } from "./options.js";
import { parseMarkdown } from "./parse.js";
import { parseFast } from "./parser/fast/index.js";
import { packTree, unpackTree } from "./parser/packing.js";

const optionsOf = ({ dialect: { base, syntax }, added }: FormatContext): MarkdownOptions => ({
  dialect: base,
  syntax,
  added,
  frontMatter: true,
});

async function readingOf(text: MappedText, tree: Root, context: FormatContext): Promise<Reading> {
  reportRefusal(tree, text, context);
  const [first] = tree.children;
  const frontMatter =
    first?.type === "yaml" ? (await import("./front-matter.js")).readFrontMatter(first, text, context) : {};
  const blocks: PageBlock[] = fencesOf(tree, text).map(blockOfFence);
  return { tree, frontMatter, blocks };
}

export const readPage = async (text: MappedText, context: FormatContext): Promise<Reading> =>
  readingOf(text, await parseMarkdown(text.text, optionsOf(context)), context);

async function treesOf(texts: readonly MappedText[], context: BulkContext): Promise<Map<MappedText, Root>> {
  const options = optionsOf(context);
  // What a plugin adds to the syntax can change without our knowing.
  const store = options.added ? undefined : context.store;
  const trees = new Map<MappedText, Root>();
  const missing: { source: MappedText; key: string }[] = [];
  for (const source of texts) {
    const key = store ? digestOf(options.dialect, ...(options.syntax ?? []), source.text) : "";
    const packed = store?.get(key);
    const tree =
      packed === undefined ? await parseFast(source.text, options) : unpackTree(packed, source.text);
    if ("type" in tree) {
      if (packed === undefined) store?.set(key, () => packTree(tree, source.text));
      trees.set(source, tree);
      context.onProgress(trees.size);
    } else missing.push({ source, key });
  }
  if (missing.length === 0) return trees;
  const { parseAll } = await import("./parser/parallel.js");
  const wanted = missing.map(({ source }) => source.text);
  await parseAll(wanted, options, context.jobs, (index, tree, packed) => {
    const page = missing[index];
    if (!page) return;
    trees.set(page.source, tree);
    store?.set(page.key, packed);
    context.onProgress(trees.size);
  });
  return trees;
}

/** A page is taken from the cache if it is there. One that needs remark is parsed on one of several threads. */
export async function readPages(texts: readonly MappedText[], context: BulkContext): Promise<Reading[]> {
  const trees = await treesOf(texts, context);
  const readings: Reading[] = [];
  for (const text of texts)
    readings.push(await readingOf(text, trees.get(text) ?? { type: "root", children: [] }, context));
  return readings;
}
