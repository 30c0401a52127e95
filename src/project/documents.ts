import type { Root } from "mdast";
import { groupBy } from "../base/collections.js";
import { tuneFor } from "../base/engine.js";
import { PLAIN_DIALECT } from "../model/config/dialects.js";
import type { Dialect } from "../model/dialect.js";
import type { Document, Format, FormatContext, Reading } from "../model/format.js";
import { Collector } from "../text/diagnostics/collector.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import { MappedText } from "../text/mapped-text.js";
import { SourceFile } from "../text/source-file.js";
import type { Project } from "./project.js";

/** Undefined for a source file. */
export function formatOfFile(path: string, { files, formats }: Project): Format | undefined {
  const named = files.documents.get(path)?.format;
  return named === undefined ? formats.ofFile(path) : formats.named(named);
}

export const dialectOfFile = (path: string, { files }: Project): Dialect =>
  files.documents.get(path)?.dialect ?? PLAIN_DIALECT;

function markupOf(file: SourceFile, { files }: Project): MappedText {
  const text = MappedText.of(file);
  return files.documents.get(file.path)?.convert?.(text) ?? text;
}

/** `changed` stands in for the file of its path, so that a fix in an included file can be verified. */
function contextFor(
  dialect: Dialect,
  project: Project,
  findings: Findings,
  changed?: SourceFile,
): FormatContext {
  return {
    dialect,
    added: project.extensions.remark?.syntax,
    readFile: async (path) => (path === changed?.path ? changed : project.sources.readIfPresent(path)),
    report: (diagnostic) => findings.report(diagnostic),
    note: (remark) => findings.note(remark),
  };
}

const documentOf = (written: MappedText, { blocks, tree, frontMatter = {}, text }: Reading): Document => ({
  text: text ?? written,
  blocks,
  tree,
  frontMatter,
});

/** Undefined for a source file. */
export async function readDocument(
  file: SourceFile,
  project: Project,
  findings: Findings,
  changed?: SourceFile,
): Promise<Document | undefined> {
  const format = formatOfFile(file.path, project);
  if (!format) return undefined;
  const text = markupOf(file, project);
  const context = contextFor(dialectOfFile(file.path, project), project, findings, changed);
  return documentOf(text, await format.read(text, context));
}

/** Markup that is no file of its own, read as a page of the site with this ending would be. */
export async function readMarkup(
  markup: MappedText,
  ending: string,
  project: Project,
  findings: Findings,
): Promise<{ text: MappedText; tree: Root }> {
  const reading = await project.formats
    .ofFile(`page${ending}`)
    ?.read(markup, contextFor(project.dialect, project, findings));
  return { text: reading?.text ?? markup, tree: reading?.tree ?? { type: "root", children: [] } };
}

/** The tree of markup that a program gave, in the format that has this ending. */
export async function readGenerated(markup: string, ending: string, project: Project): Promise<Root> {
  const path = `generated${ending}`;
  // The blank line keeps a rule at the top from being read as front matter.
  const text = MappedText.of(new SourceFile(path, `\n${markup}`));
  return (await readMarkup(text, ending, project, new Collector())).tree;
}

async function readAlike(
  texts: readonly MappedText[],
  format: Format,
  context: FormatContext,
  { cache, options, pool }: Project,
): Promise<Reading[]> {
  if (!format.readAll) return Promise.all(texts.map((text) => format.read(text, context)));
  return format.readAll(texts, {
    ...context,
    store: cache.store("pages"),
    jobs: pool.jobs,
    onProgress: (done) => options.onProgress?.({ stage: "reading pages", done, total: texts.length }),
  });
}

/** Every page and other document that the run needs, by path. */
export async function readDocuments(project: Project, findings: Findings): Promise<Map<string, Document>> {
  const { files, selected = [], sources } = project;
  const wanted: { text: MappedText; format: Format; dialect: Dialect }[] = [];
  for (const path of new Set([...files.documents.keys(), ...selected])) {
    const format = formatOfFile(path, project);
    const file = format && (await sources.read(path));
    if (format && file)
      wanted.push({ text: markupOf(file, project), format, dialect: dialectOfFile(path, project) });
  }
  await tuneFor(wanted.reduce((sum, { text }) => sum + text.text.length, 0));
  const readings = new Map<MappedText, Reading | undefined>();
  for (const [format, ofFormat] of groupBy(wanted, (each) => each.format)) {
    for (const [dialect, alike] of groupBy(ofFormat, (each) => each.dialect)) {
      const texts = alike.map(({ text }) => text);
      const read = await readAlike(texts, format, contextFor(dialect, project, findings), project);
      for (const [at, text] of texts.entries()) readings.set(text, read[at]);
    }
  }
  return new Map(
    wanted.map(({ text }) => [text.file.path, documentOf(text, readings.get(text) ?? { blocks: [] })]),
  );
}
