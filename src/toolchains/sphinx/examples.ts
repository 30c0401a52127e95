// Which examples of a file Sphinx runs, and how.
import type { MarkupBlock } from "../../formats/rst/directives.js";
import type { PythonBlock } from "../../languages/python/blocks.js";
import type { CodeBlock } from "../../model/example.js";
import type { ReadContext } from "../../model/language.js";
import type { BlockSource, ToolContext } from "../../model/toolchain.js";
import type { MappedText } from "../../text/mapped-text.js";
import { fencesOf } from "../../text/markup/fences.js";
import { Autodoc, isAutodoc } from "./autodoc.js";
import { docstringsAsSphinxRuns } from "./docstrings.js";
import { type DoctestSettings, doctestSettings } from "./doctest-settings.js";
import { groupedBlocks, groupsOf, isTestDirective, withGlobalCode } from "./groups.js";
import { PythonObjects } from "./objects.js";
import { runsDoctests, type SphinxSite } from "./site.js";

/** What only MyST finds in a Markdown page, within a directive or an include, was not written for docmend. */
function withInferred(blocks: CodeBlock[], { document }: BlockSource): CodeBlock[] {
  if (!document?.tree) return blocks;
  const placeOf = (text: MappedText): string =>
    `${text.file.path}:${text.fileRange({ start: 0, end: 0 }).start}`;
  const plain = new Set(
    fencesOf(document.tree, document.text)
      .filter(({ tag }) => tag !== "")
      .map(({ content }) => placeOf(content)),
  );
  return blocks.map((block) => (plain.has(placeOf(block.text)) ? block : { ...block, inferred: true }));
}

export class SiteExamples {
  readonly #settings: DoctestSettings;
  #objects: Promise<PythonObjects> | undefined;

  constructor(
    private readonly site: SphinxSite,
    private readonly tool: ToolContext,
  ) {
    this.#settings = doctestSettings(site, tool);
  }

  ofSourceFile(blocks: CodeBlock[], { file }: BlockSource, context: ReadContext): CodeBlock[] {
    return docstringsAsSphinxRuns(blocks, file, this.site, this.#settings, context).map((block) =>
      this.#beside(block, context),
    );
  }

  async ofPage(given: CodeBlock[], source: BlockSource, context: ReadContext): Promise<CodeBlock[]> {
    const settings = this.#settings;
    const found = withInferred(given, source);
    if (!runsDoctests(this.site)) return found.map((block) => this.#beside(block, context));
    const written: readonly MarkupBlock[] = source.document?.blocks ?? [];
    // Many projects switch the extension on, but run their pages with another tool.
    const others = found.some(({ runBy }) => runBy !== undefined);
    if (others && !written.some(isTestDirective)) return found;
    const { all, imports } = await this.#withDocstrings(written, source, context);
    const groups = groupedBlocks(all, settings);
    const own = [...groups.values()]
      .flatMap((blocks) => withGlobalCode(blocks, settings))
      .map((block) => ({ ...block, sessionData: { ...block.sessionData, imports } }));
    if (others) return [...found, ...own];

    const taken = new Set(
      written.filter((block) => groupsOf(block, settings).length > 0).map(({ content }) => content),
    );
    // A project that runs the builder has chosen which blocks are tests.
    const isChoice = this.site.doctestUse === "written";
    const rest = found
      .filter(({ text }) => !taken.has(text))
      .map((block) => (isChoice && block.language === "python" ? { ...block, inferred: true } : block))
      .map((block) => this.#beside(block, context));
    const shown = withGlobalCode(groups.get(settings.blockGroup) ?? groups.get("default") ?? [], settings);
    return [...own, ...withPreludes(rest, shown, written)];
  }

  /** A block that Sphinx only shows was written for the same path and flags as those that it runs. */
  #beside(block: CodeBlock, { config }: ReadContext): CodeBlock {
    if (block.language !== "python" || block.runBy !== undefined) return block;
    const { customFlags, path, conf, mustRun } = this.#settings;
    const { sessionData, flags = config.doctest.python_flags ?? [] } = block as PythonBlock;
    const lenient = this.site.uses("sphinx.ext.doctest")
      ? this.#settings.flags.filter((flag) => !flag.startsWith("DONT_"))
      : [];
    const own: PythonBlock = {
      ...block,
      flags: [...lenient, ...flags],
      customFlags,
      sessionData: {
        ...sessionData,
        path: [...(sessionData?.path ?? []), ...path],
        ...(mustRun && runsDoctests(this.site) && { conf }),
      },
    };
    return own;
  }

  async #withDocstrings(
    written: readonly MarkupBlock[],
    { readFile }: BlockSource,
    { config }: ReadContext,
  ): Promise<{ all: readonly MarkupBlock[]; imports: string[] }> {
    if (!written.some(isAutodoc)) return { all: written, imports: [] };
    this.#objects ??= PythonObjects.read(this.tool, config);
    const autodoc = new Autodoc(this.site, await this.#objects, readFile);
    const all: MarkupBlock[] = [];
    for (const block of written)
      all.push(block, ...(block.directive ? await autodoc.blocksOf(block.directive) : []));
    return { all, imports: [...autodoc.imported] };
  }
}

/** The blocks that Sphinx only shows may use the names of those above them that it runs. */
function withPreludes(
  rest: CodeBlock[],
  run: readonly PythonBlock[],
  written: readonly MarkupBlock[],
): CodeBlock[] {
  const page = written[0]?.content.file;
  const startOf = ({ text }: CodeBlock): number =>
    text.file === page ? text.fileRange({ start: 0, end: 0 }).start : -1;
  const last = rest.findLast((block) => block.language === "python" && block.text.text.includes(">>>"));
  if (!last) return rest;
  const preludes = run
    .filter((block) => startOf(block) < startOf(last))
    .map(
      (block): PythonBlock => ({
        ...block,
        runBy: undefined,
        prelude: true,
        options: { ...block.options, name: undefined },
        sessionData: { path: block.sessionData?.path },
      }),
    );
  return [...preludes, ...rest].sort((a, b) => startOf(a) - startOf(b));
}
