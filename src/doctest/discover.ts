import type { CodeBlock, Example } from "../model/example.js";
import type { Document } from "../model/format.js";
import type { DoctestSupport, ReadContext } from "../model/language.js";
import { readDocument } from "../project/documents.js";
import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../text/source-file.js";
import { pageBlocks } from "./page-blocks.js";

/** A block with at least one example. */
export interface Doctest {
  block: CodeBlock;
  support: DoctestSupport;
  examples: Example[];
  /** The page or source file that it was found through. The block itself may be in a file that this includes. */
  host: SourceFile;
}

async function blocksOf(
  file: SourceFile,
  document: Document | undefined,
  { languages }: Project,
  context: ReadContext,
): Promise<CodeBlock[]> {
  if (document) return pageBlocks(document, languages, context);
  const language = languages.ofFile(file.path);
  if (!language || language.mayHoldDoctests?.(file.text, "") === false) return [];
  return (await language.doctests()).findBlocks(file, context);
}

/** Code alone matters to the project's own tool, and to later blocks that may use its names. */
function keepThoseThatMatter(doctests: readonly Doctest[], { languages }: Project): Doctest[] {
  const needed = new Set<string>();
  const kept: Doctest[] = [];
  for (const doctest of doctests.toReversed()) {
    const { block, examples } = doctest;
    const isOwn = block.runBy !== undefined || block.options.name !== undefined;
    if (examples.some(({ role }) => role !== "code" || isOwn)) {
      kept.push(doctest);
      if (block.origin === "page" && languages.named(block.language)?.usesEarlierBlocks)
        needed.add(block.language);
    } else if (examples.length > 0 && needed.has(block.language))
      kept.push({ ...doctest, block: { ...block, prelude: true } });
  }
  return kept.reverse();
}

/**
 * The doctests of a page or a source file, in order. Pass `document` if the file is read already, and `changed`
 * to stand in for a file that it includes.
 */
export async function discover(
  file: SourceFile,
  project: Project,
  findings: Findings,
  given: { document?: Document; changed?: SourceFile } = {},
): Promise<Doctest[]> {
  const context: ReadContext = {
    config: project.config,
    settingsSyntax: project.settingsSyntax,
    report: (diagnostic) => findings.report(diagnostic),
    note: (remark) => findings.note(remark),
  };
  const unheard = { ...context, report: () => undefined };
  const document = given.document ?? (await readDocument(file, project, context, given.changed));
  let blocks = await blocksOf(file, document, project, context);
  const readFile = async (path: string): Promise<SourceFile | undefined> =>
    path === given.changed?.path ? given.changed : project.sources.readIfPresent(path);
  for (const conventions of project.conventions.values())
    blocks = (await conventions.adapt?.(blocks, { file, document, readFile }, context)) ?? blocks;

  const doctests: Doctest[] = [];
  for (const block of blocks) {
    const support = await project.languages.named(block.language)?.doctests();
    const isMeant = !block.tentative && (block.runBy !== undefined || !(block.inferred || block.prelude));
    if (support)
      doctests.push({
        block,
        support,
        examples: support.split(block, isMeant ? context : unheard),
        host: file,
      });
  }
  return keepThoseThatMatter(doctests, project);
}
