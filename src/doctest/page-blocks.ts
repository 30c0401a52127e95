import type { Findings } from "../diagnostics/diagnostic.js";
import { messageOf } from "../diagnostics/errors.js";
import type { Languages } from "../languages/registry.js";
import { type Fence, fencesOf } from "../markdown/fences.js";
import type { ParsedPage } from "../markdown/page.js";
import { OptionReader } from "./block-options.js";
import { readAssignment, splitExpressions } from "./documenter-options.js";
import { fencedBlock } from "./fenced-blocks.js";
import { compileFilters } from "./filters.js";
import { type BlockOptions, type CodeBlock, noOptions } from "./model.js";

const META_KEYS: Record<string, string> = {
  DocTestSetup: "setup",
  DocTestTeardown: "teardown",
  DocTestFilters: "filter",
};

/** `doctest: { filters: […] }` in the front matter applies to the whole page. */
async function frontMatterOptions(
  { text, frontMatter }: ParsedPage,
  findings: Findings,
): Promise<BlockOptions> {
  const written = (frontMatter.doctest as { filters?: unknown } | null | undefined)?.filters;
  if (written === undefined) return noOptions();
  const reader = new OptionReader(text, findings);
  const help = "Give a list of patterns, or of { match, replace }.";
  const { filterSchema } = await import("../config/sections/doctest.js");
  const parsed = filterSchema.array().safeParse(written);
  try {
    if (parsed.success) reader.options.filters = compileFilters(parsed.data);
    else
      reader.refuse(
        { start: 0, end: 3 },
        "doctest.filters in the front matter is not a list of filters",
        help,
      );
  } catch (error) {
    reader.refuse(
      { start: 0, end: 3 },
      `a filter in the front matter is not a valid pattern: ${messageOf(error)}`,
      help,
    );
  }
  return reader.options;
}

/** Each `DocTest…` setting of an `@meta` block holds until a later block sets it again. */
function readMeta(fence: Fence, settings: Map<string, BlockOptions>, findings: Findings): void {
  for (const expression of splitExpressions(fence.content.text, ["\n", ";"])) {
    const assignment = readAssignment(expression);
    if (!assignment || !Object.hasOwn(META_KEYS, assignment.key.text)) continue;
    const reader = new OptionReader(fence.content, findings);
    reader.readJulia(META_KEYS[assignment.key.text] ?? "", assignment);
    settings.set(assignment.key.text, reader.options);
  }
}

function inherit(own: BlockOptions, outer: readonly BlockOptions[]): BlockOptions {
  const all = [...outer, own];
  return {
    ...own,
    skip: all.some((options) => options.skip),
    filters: all.flatMap((options) => options.filters),
    setup: all.flatMap((options) => options.setup),
    teardown: all.toReversed().flatMap((options) => options.teardown),
  };
}

/** Fences in order, as blocks with the settings of `outer` and of the `@meta` blocks above them. */
export function blocksOfFences(
  fences: readonly Fence[],
  languageOf: (fence: Fence) => string | undefined,
  { origin, outer }: { origin: CodeBlock["origin"]; outer: BlockOptions },
  findings: Findings,
): CodeBlock[] {
  const meta = new Map<string, BlockOptions>();
  const blocks: CodeBlock[] = [];
  for (const fence of fences) {
    if (fence.tag === "@meta") readMeta(fence, meta, findings);
    const language = languageOf(fence);
    if (language === undefined) continue;
    const block = fencedBlock(fence, language, origin, findings);
    // The code in `@meta` is Julia's, but its filters suit any language.
    const inForce = [...meta].filter(([key]) => language === "julia" || key === "DocTestFilters");
    blocks.push({
      ...block,
      options: inherit(block.options, [outer, ...inForce.map(([, options]) => options)]),
    });
  }
  return blocks;
}

/** The fences of a page that may hold doctests, with the page's settings folded into their options. */
export async function pageBlocks(
  page: ParsedPage,
  languages: Languages,
  findings: Findings,
): Promise<CodeBlock[]> {
  const languageOf = ({ tag, node, info }: Fence): string | undefined => {
    const language = languages.ofFence(tag);
    return language?.mayHoldDoctests?.(node.value, `${tag} ${info.text}`) === false
      ? undefined
      : language?.name;
  };
  const outer = await frontMatterOptions(page, findings);
  return blocksOfFences(fencesOf(page.tree, page.text), languageOf, { origin: "page", outer }, findings);
}
