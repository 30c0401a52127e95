import type { Findings } from "../diagnostics/diagnostic.js";
import type { DoctestSupport, ReadContext } from "../languages/language.js";
import { isPage, type ParsedPage, parsePage } from "../markdown/page.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../source/source-file.js";
import type { CodeBlock, Example } from "./model.js";
import { pageBlocks } from "./page-blocks.js";

/** A block with at least one example. */
export interface Doctest {
  block: CodeBlock;
  support: DoctestSupport;
  examples: Example[];
}

async function blocksOf(
  file: SourceFile,
  project: Project,
  context: ReadContext,
  page?: ParsedPage,
): Promise<CodeBlock[]> {
  if (isPage(file.path))
    return pageBlocks(page ?? (await parsePage(file, project.markdown, context)), project.languages, context);
  const language = project.languages.ofFile(file.path);
  if (!language || language.mayHoldDoctests?.(file.text, "") === false) return [];
  return (await language.doctests()).findBlocks(file, context);
}

/** The doctests of a page or a source file, in order. Pass `page` if the file is parsed already. */
export async function discover(
  file: SourceFile,
  project: Project,
  findings: Findings,
  page?: ParsedPage,
): Promise<Doctest[]> {
  const context: ReadContext = {
    config: project.config,
    report: (diagnostic) => findings.report(diagnostic),
    note: (remark) => findings.note(remark),
  };
  const doctests: Doctest[] = [];
  for (const block of await blocksOf(file, project, context, page)) {
    const support = await project.languages.named(block.language)?.doctests();
    const examples =
      support?.split(block, block.tentative ? { ...context, report: () => undefined } : context) ?? [];
    // Code alone matters only to a later block of its name.
    const matters = examples.some(({ role }) => role !== "code" || block.options.name !== undefined);
    if (support && matters) doctests.push({ block, support, examples });
  }
  return doctests;
}
