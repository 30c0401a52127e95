// The syntax of other generators, around any reader of CommonMark: include, rewrite, parse, and change the tree.
import type { FormatContext, Reading } from "../../../model/format.js";
import type { UnrenderedPart } from "../../../model/nodes.js";
import { plainSlugOf } from "../../../site/custom-ids.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { blockOfFence, fencesOf } from "../../../text/markup/fences.js";
import { walk } from "../../../text/markup/walk.js";
import { linesOf } from "../../../text/text.js";
import type { Extension, TransformContext } from "./extension.js";
import { proseLines } from "./prose-lines.js";
import { mistakenChanges, regroup } from "./regroup.js";
import { type Change, Rewrite, type Rewritten } from "./rewrite.js";
import { EXTENSIONS } from "./table.js";

const MOST_ROUNDS = 4;

type Reader = (texts: readonly MappedText[]) => Promise<Reading[]>;

interface Prepared extends Rewritten {
  extensions: Extension[];
  rewrite: Rewrite;
}

async function prepare(written: MappedText, context: FormatContext): Promise<Prepared> {
  const { include, syntax } = context.dialect;
  const source = (await include?.(written, context)) ?? written;
  const used = EXTENSIONS.filter(({ name, sign }) => syntax.includes(name) && sign.test(source.text));
  const extensions = await Promise.all(used.map(({ load }) => load()));
  const rewrite = new Rewrite(source, context);
  const lines = extensions.some((each) => each.rewrite) ? proseLines(linesOf(source.text)) : [];
  for (const extension of extensions) extension.rewrite?.(lines, rewrite);
  return { ...rewrite.apply(), extensions, rewrite };
}

function finish(
  { text, marks, extensions, rewrite }: Prepared,
  reading: Reading,
  { dialect }: FormatContext,
): Reading {
  const { tree, frontMatter = {} } = reading;
  if (!tree) return { ...reading, text };
  const unrendered: UnrenderedPart[] = [];
  const context: TransformContext = {
    text: text.text,
    frontMatter,
    abbreviations: rewrite.abbreviations,
    cannotRender: (range, part) => unrendered.push({ ...part, place: text.locate(range) }),
  };
  if (marks.size > 0) regroup(tree, marks, context);
  if (extensions.length > 0)
    walk(tree, (node) => {
      if (node.type === "heading") node.data = { ...node.data, plainSlug: plainSlugOf(node) };
      return node.type !== "paragraph";
    });
  dialect.transform?.(tree, frontMatter, text.text);
  for (const extension of extensions) extension.transform?.(tree, context);
  if (unrendered.length > 0) tree.data = { ...tree.data, unrendered };
  return { tree, frontMatter, text, blocks: fencesOf(tree, text).map(blockOfFence) };
}

export async function withExtensions(
  texts: readonly MappedText[],
  context: FormatContext,
  read: Reader,
): Promise<Reading[]> {
  const pages: Prepared[] = [];
  for (const text of texts) pages.push(await prepare(text, context));
  const first = await read(pages.map(({ text }) => text));
  const readings: Reading[] = [];
  for (const [at, page] of pages.entries()) {
    let reading = first[at] ?? { blocks: [] };
    // A line that only looked like syntax is put back, which may show that another one did too.
    const skipped = new Set<Change>();
    for (let round = 0; round < MOST_ROUNDS && reading.tree && page.made.length > 0; round++) {
      const mistaken = mistakenChanges(reading.tree, page);
      if (mistaken.size === 0) break;
      for (const change of mistaken) skipped.add(change);
      Object.assign(page, page.rewrite.apply(skipped));
      reading = (await read([page.text]))[0] ?? reading;
    }
    readings.push(finish(page, reading, context));
  }
  return readings;
}
