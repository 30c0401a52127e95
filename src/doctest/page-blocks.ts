import { messageOf } from "../base/errors.js";
import { type BlockOptions, type CodeBlock, noOptions } from "../model/example.js";
import type { Document, PageBlock } from "../model/format.js";
import type { ReadContext } from "../model/language.js";
import type { Languages } from "../project/languages.js";
import { compileFilters } from "../text/patterns.js";
import { OptionReader, readBlockOptions } from "./block-options.js";

const META_KEYS: Record<string, string> = {
  DocTestSetup: "setup",
  DocTestTeardown: "teardown",
  DocTestFilters: "filter",
};

/** `doctest: { filters: […] }` in the front matter applies to the whole page. */
async function frontMatterOptions(
  { text, frontMatter }: Document,
  context: ReadContext,
): Promise<BlockOptions> {
  const written = (frontMatter.doctest as { filters?: unknown } | null | undefined)?.filters;
  if (written === undefined) return noOptions();
  const reader = new OptionReader(text, context);
  const help = "Give a list of patterns, or of { match, replace }.";
  const { filterSchema } = await import("../model/config/doctest.js");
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
function readMeta(fence: PageBlock, settings: Map<string, BlockOptions>, context: ReadContext): void {
  for (const expression of context.settingsSyntax.split(fence.content.text, ["\n", ";"])) {
    const assignment = context.settingsSyntax.readAssignment(expression);
    if (!assignment || !Object.hasOwn(META_KEYS, assignment.key.text)) continue;
    const reader = new OptionReader(fence.content, context, "meta");
    reader.readExpression(META_KEYS[assignment.key.text] ?? "", assignment);
    settings.set(assignment.key.text, reader.options);
  }
}

/** `outerFirst`: the page's teardown runs before the block's, as the tool that `@meta` comes from has it. */
function inherit(own: BlockOptions, outer: readonly BlockOptions[], outerFirst: boolean): BlockOptions {
  const all = [...outer, own];
  return {
    ...own,
    skip: all.some((options) => options.skip),
    filters: all.flatMap((options) => options.filters),
    setup: all.flatMap((options) => options.setup),
    teardown: (outerFirst ? all : all.toReversed()).flatMap((options) => options.teardown),
  };
}

/** What a block of a page or a docstring is, for the doctest runner. */
export type Claim = Pick<CodeBlock, "language" | "inferred" | "prelude">;

/** Blocks in order, with the settings of `outer` and of the `@meta` blocks above them. */
export function codeBlocksOf(
  written: readonly PageBlock[],
  claimOf: (block: PageBlock) => Claim | undefined,
  { origin, outer }: { origin: CodeBlock["origin"]; outer: BlockOptions },
  context: ReadContext,
): CodeBlock[] {
  const meta = new Map<string, BlockOptions>();
  const blocks: CodeBlock[] = [];
  for (const block of written) {
    if (block.tag === "@meta") readMeta(block, meta, context);
    const claim = claimOf(block);
    if (!claim) continue;
    const { content, info, fence } = block;
    // Nobody wrote the options of a block that was not meant to run, so none of them is at fault.
    const heard = claim.inferred || claim.prelude ? { ...context, report: () => undefined } : context;
    const own = info ? readBlockOptions(info, heard, claim.language) : noOptions();
    // The code in `@meta` is in one language, but its filters suit any.
    const isItsLanguage = claim.language === context.settingsSyntax.language;
    const inForce = [...meta].filter(([key]) => isItsLanguage || key === "DocTestFilters");
    const options = inherit(own, [outer, ...inForce.map(([, each]) => each)], isItsLanguage);
    blocks.push({ ...claim, text: content, origin, fence, options });
  }
  return blocks;
}

/** Tags that say nothing of the language. */
const PLAIN_TAGS = ["", "text", "txt", "none", "default", "plain", "plaintext"];

function claimsOf(blocks: readonly PageBlock[], languages: Languages): Map<PageBlock, Claim> {
  const claims = new Map<PageBlock, Claim>();
  const needed = new Set<string>();
  for (const block of blocks.toReversed()) {
    const { tag, fence } = block;
    const code = (): string => fence?.node.value ?? block.content.text;
    const language = languages.ofFence(tag);
    if (!language) {
      const shown = PLAIN_TAGS.includes(tag) && languages.all.find((each) => each.isSession?.(code()));
      if (shown) claims.set(block, { language: shown.name, inferred: true });
    } else if (language.mayHoldDoctests?.(code(), `${tag} ${block.info?.text ?? ""}`) !== false) {
      claims.set(block, { language: language.name });
      if (language.usesEarlierBlocks) needed.add(language.name);
    } else if (needed.has(language.name)) claims.set(block, { language: language.name, prelude: true });
  }
  return claims;
}

/** The blocks of a page that may hold doctests, with the page's settings folded into their options. */
export async function pageBlocks(
  page: Document,
  languages: Languages,
  context: ReadContext,
): Promise<CodeBlock[]> {
  const claims = claimsOf(page.blocks, languages);
  const outer = await frontMatterOptions(page, context);
  return codeBlocksOf(page.blocks, (block) => claims.get(block), { origin: "page", outer }, context);
}
