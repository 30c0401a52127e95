import { type Claim, codeBlocksOf } from "../../../doctest/page-blocks.js";
import { parseMarkdown } from "../../../formats/markdown/parse.js";
import { type BlockOptions, type CodeBlock, noOptions } from "../../../model/example.js";
import type { ReadContext } from "../../../model/language.js";
import type { MappedText } from "../../../text/mapped-text.js";
import { blockOfFence, fencesOf } from "../../../text/markup/fences.js";
import { rangeOf } from "../../../text/markup/walk.js";
import { compileFilters } from "../../../text/patterns.js";
import type { SourceFile } from "../../../text/source-file.js";
import type { Range } from "../../../text/text.js";
import { allItems, type JuliaSource, needsJulia, readSource } from "../source.js";
import type { Item } from "../syntax/outline.js";
import { stringValue } from "../syntax/strings.js";
import type { Literal } from "../syntax/tokens.js";
import type { Node } from "../syntax/tree.js";
import { nameByLabel } from "./session.js";

/** The `sessionData` of a docstring's blocks. */
export interface DocstringData {
  /** Tells the docstrings of a file apart. */
  start: number;
  /** The modules of its file that it stands in, from the outermost. */
  modules: readonly string[];
}

type Subject = { owner: string } & Pick<DocstringData, "modules">;

const holdsDoctest = (node: Node | undefined): node is Literal =>
  node?.kind === "string" && /jldoctest/i.test(node.text);

/** The names in the interpolations of a file's docstrings. The text of such a constant is documentation too. */
function interpolatedNames({ items, text }: JuliaSource): Set<string> {
  const ranges = allItems(items)
    .flatMap(({ doc }) => doc ?? [])
    .flatMap((node): Range[] => (node.kind === "string" ? node.interpolations : [node]));
  return new Set(ranges.map(({ start, end }) => text.text.slice(start, end).replace(/[$()]/g, "")));
}

/** Each literal once, though `a, b` share a docstring, with the name of what it documents. */
function collect(
  items: readonly Item[],
  path: readonly string[],
  interpolated: ReadonlySet<string>,
  found: Map<Literal, Subject>,
): Map<Literal, Subject> {
  for (const item of items) {
    const own = item.kind === "module" ? [item.name] : item.kind === "definition" ? item.definition.path : [];
    const owner = (own.length > 1 ? own : [...path, ...own]).join(".");
    const modules = item.kind === "module" ? [...path, item.name] : path;
    for (const node of item.doc ?? [])
      if (holdsDoctest(node) && !found.has(node))
        found.set(node, { owner: own.length > 0 ? owner : "", modules });
    const [value, more] = (item.kind === "definition" && item.definition.value) || [];
    if (holdsDoctest(value) && !more && interpolated.has(own.join("."))) found.set(value, { owner, modules });
    if (item.kind === "module") collect(item.items, modules, interpolated, found);
  }
  return found;
}

function settingsOf({ config: { julia } }: ReadContext): BlockOptions {
  return {
    ...noOptions(),
    setup: [julia.docstring_setup ?? ""],
    teardown: [julia.docstring_teardown ?? ""],
    filters: compileFilters(julia.docstring_filters),
  };
}

const claimOf = ({ tag }: { tag: string }): Claim | undefined =>
  tag === "jldoctest" ? { language: "julia" } : undefined;

async function blocksOf(
  source: MappedText,
  literal: Literal,
  outer: BlockOptions,
  context: ReadContext,
): Promise<CodeBlock[]> {
  const { text, interpolated } = stringValue(source, literal, () => "…");
  const tree = await parseMarkdown(text.text, { dialect: context.config.dialect });
  const blocks = codeBlocksOf(
    fencesOf(tree, text).map(blockOfFence),
    claimOf,
    { origin: "code", outer },
    context,
  );
  for (const { fence, options } of blocks) {
    const { start, end } = fence ? rangeOf(fence.node) : literal;
    const computed = interpolated.find((range) => start <= range.start && range.start < end);
    if (!computed || options.skip) continue;
    options.skip = true;
    const message = "only a running Julia could compute this part of the doctest, so the doctest is skipped";
    context.report(
      needsJulia(text.locate(computed), message, "If the dollar sign is meant as text, write \\$."),
    );
  }
  return blocks;
}

/** The `jldoctest` fences of a file's docstrings. */
export async function docstringBlocks(file: SourceFile, context: ReadContext): Promise<CodeBlock[]> {
  const source = readSource(file);
  const { text, items, flaw } = source;
  if (flaw) context.report(flaw);
  const outer = settingsOf(context);
  const all: CodeBlock[] = [];
  for (const [literal, { owner, modules }] of collect(items, [], interpolatedNames(source), new Map())) {
    for (const block of await blocksOf(text, literal, outer, context)) {
      nameByLabel(block);
      const sessionData: DocstringData = { start: literal.start, modules };
      all.push({ ...block, sessionData, ...(owner && { owner }) });
    }
  }
  return all;
}
