import { join } from "node:path";
import { UserError } from "../../base/errors.js";
import type { Writer, WriterContext } from "../../model/writer.js";
import { walk } from "../../text/markup/walk.js";
import { startOf } from "../../text/source-file.js";
import { loadHighlighter } from "../code/highlight.js";
import { formsOf } from "../code/sessions.js";
import { grammarNeededBy } from "../page-parts.js";
import { Book } from "./context.js";
import { composeDocument } from "./document.js";
import { type Compilation, compile, INSTALL_TEX, type Job } from "./engine.js";
import { firstError, missingGlyphs } from "./log.js";
import type { TexSource } from "./origins.js";

const GLYPHS_NAMED = 8;

/** TeX is given a name that needs no quoting. */
const fileName = (sitename: string): string =>
  (
    sitename
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+(\.[a-z\d]+)*/gi) ?? ["manual"]
  )
    .join("-")
    .slice(0, 80);

/** One warning for each file, at the first such character. */
function reportMissingGlyphs(log: string, { firstUses, findings }: Book): void {
  const byFile = new Map<string, { line: number; names: string[] }>();
  for (const hex of missingGlyphs(log)) {
    const name = `${String.fromCodePoint(Number.parseInt(hex, 16))} (U+${hex})`;
    const origin = firstUses.get(hex);
    if (!origin) findings.note(`No font of the PDF has ${name}.`);
    else if (byFile.has(origin.file)) byFile.get(origin.file)?.names.push(name);
    else byFile.set(origin.file, { line: origin.line, names: [name] });
  }
  for (const [file, { line, names }] of byFile) {
    const more = names.length > GLYPHS_NAMED ? ` and ${names.length - GLYPHS_NAMED} more` : "";
    findings.report({
      rule: "pdf-content",
      severity: "warning",
      message: `no font of the PDF has ${names.slice(0, GLYPHS_NAMED).join(", ")}${more}`,
      help: "The PDF shows the number in a box. Name an installed font that has it under `latex.fonts`.",
      ...startOf(file, line),
    });
  }
}

/** Reports a TeX error that belongs to a line of Markdown, and throws a `UserError` for any other failure. */
function reportFailure(
  { ending, log, output }: Compilation,
  tex: TexSource,
  logPath: string,
  book: Book,
): void {
  if (ending === "timeout") {
    const help = "Look for a loop in `@raw latex`, or raise latex.timeout.";
    throw new UserError("LuaLaTeX did not finish in time", help);
  }
  const error = firstError(log ?? "");
  if (!error) {
    const help = "Check that the program works, or choose another latex.platform.";
    throw new UserError(`cannot make the PDF: ${output.trim().split("\n").slice(-3).join(" ")}`, help);
  }
  const seeLog = `TeX's log is ${logPath}.`;
  const origin = tex.originAt(error.line ?? 0) ?? book.unbalanced;
  if (!origin) {
    const help = `Check any \`@raw latex\` and latex.fonts. ${INSTALL_TEX} ${seeLog}`;
    throw new UserError(`cannot make the PDF: ${error.message}`, help);
  }
  book.findings.report({
    rule: "latex",
    severity: "error",
    message: `LuaLaTeX stopped here: ${error.message}`,
    notes: error.context ? [error.context] : [],
    help: `Correct this place; no PDF was made. ${seeLog}`,
    ...startOf(origin.file, origin.line),
  });
}

async function makePdf(job: Job, tex: TexSource, book: Book, { emit, folder }: WriterContext): Promise<void> {
  const result = await compile(job);
  if (result.pdf) {
    emit(`${job.name}.pdf`, result.pdf);
    reportMissingGlyphs(result.log ?? "", book);
    return;
  }
  // Only now: a log holds dates and local paths, which do not belong in a published site.
  if (result.log !== undefined) emit(`${job.name}.log`, result.log);
  reportFailure(result, tex, join(folder, `${job.name}.log`), book);
}

export const writer: Writer = {
  name: "latex",
  async write(site, context) {
    const grammars = new Set<string>();
    for (const { tree } of site.pages) {
      walk(tree, (node) => {
        const grammar = grammarNeededBy(node);
        if (grammar !== undefined) grammars.add(grammar);
      });
    }
    const book = new Book(site, context, await loadHighlighter(grammars, formsOf(site)));
    const tex = composeDocument(book);
    const name = fileName(site.config.sitename);
    const files = new Map<string, string | Uint8Array>([[`${name}.tex`, tex.text], ...book.images.files]);
    for (const [path, content] of files) context.emit(path, content);
    if (site.config.latex.platform === "none") return;

    try {
      await makePdf({ name, files, settings: site.config.latex, env: context.env }, tex, book, context);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      // As a finding, it hides neither the other findings nor the other formats.
      const place = context.locateConfig(["format", site.config.format.indexOf("latex")]);
      context.report({
        rule: "latex",
        severity: "error",
        message: error.message,
        help: error.help,
        ...place,
      });
    }
  },
};
