// Autosummary and other extensions include docstrings that no page names, so each gets what Sphinx would give it.
import { rstBlocks } from "../../formats/rst/blocks.js";
import { showsPrompt } from "../../formats/rst/directives.js";
import type { PythonBlock } from "../../languages/python/blocks.js";
import { docstringBlocks } from "../../languages/python/docstring-blocks.js";
import type { CodeBlock } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import { dedent } from "../../text/gutters.js";
import type { SourceFile } from "../../text/source-file.js";
import type { DoctestSettings } from "./doctest-settings.js";
import { groupedBlocks, withGlobalCode } from "./groups.js";
import type { SphinxSite } from "./site.js";
import { DIRECTIVE } from "./usage.js";

const GENERATORS = [
  "sphinx.ext.autosummary",
  "sphinx.ext.apidoc",
  "sphinxcontrib.apidoc",
  "autoapi.extension",
];

/** It runs as if it had a page to itself, but with its module's globals. */
function byDirectives(
  docstring: CodeBlock,
  site: SphinxSite,
  settings: DoctestSettings,
  context: ReadContext,
): PythonBlock[] {
  const { text, origin, owner } = docstring;
  const written = rstBlocks(dedent(text, { skipFirstLine: true }), context).map((block) =>
    block.tag.startsWith("{") || !showsPrompt(block.content.text)
      ? block
      : { ...block, isDoctestBlock: true },
  );
  const place = text.fileRange({ start: 0, end: 0 }).start;
  const mayBeIncluded = GENERATORS.some(site.uses);
  return [...groupedBlocks(written, { ...settings, blockGroup: settings.blockGroup || "default" }).values()]
    .flatMap((blocks) => withGlobalCode(blocks, settings))
    .map((block) => ({
      ...block,
      origin,
      owner,
      runBy: undefined,
      sessionData: undefined,
      inferred: docstring.inferred || (block.script !== undefined && !mayBeIncluded),
      options: { ...block.options, name: `${place} ${block.options.name}` },
    }));
}

export function docstringsAsSphinxRuns(
  found: readonly CodeBlock[],
  file: SourceFile,
  site: SphinxSite,
  settings: DoctestSettings,
  context: ReadContext,
): CodeBlock[] {
  const withoutPrompts =
    file.path.endsWith(".py") && DIRECTIVE.test(file.text)
      ? docstringBlocks(file, { ...context, report() {} }, DIRECTIVE).filter(
          ({ text, tentative }) => !tentative && !text.text.includes(">>>"),
        )
      : [];
  return [...found, ...withoutPrompts].flatMap((block) => {
    if (block.language !== "python" || block.runBy !== undefined) return block;
    if (!block.tentative && DIRECTIVE.test(block.text.text))
      return byDirectives(block, site, settings, context);
    const { setup, teardown } = block.options;
    const around = { setup: [...settings.setup, ...setup], teardown: [...teardown, ...settings.cleanup] };
    return { ...block, options: { ...block.options, ...around } };
  });
}
