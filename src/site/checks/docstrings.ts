import { ADMONITION_KINDS } from "../../model/admonition-kinds.js";
import type { Docstring } from "../../model/api.js";
import type { Languages } from "../../project/languages.js";
import type { Project } from "../../project/project.js";
import { scanDocstring } from "../blocks/entries.js";
import type { SiteContext } from "../context.js";
import { Draft } from "../draft.js";
import { asWarnings } from "../passage.js";
import { resolveReference } from "../references.js";
import { missingPrompt, tagsMeant } from "./fences.js";

const FENCE = /(?<![`~])(?:`{3,}|~{3,})[ \t]?([^\s;`]*)/g;
const ADMONITION = /(?:!!![ \t]{1,8}|\[!)([a-z]+)/gi;
const DOCSTRING_EDGE = /"""|'''|\*\//;

function hasSuspectFence(text: string, languages: Languages): boolean {
  const tags = Array.from(text.matchAll(FENCE), ([, tag = ""]) => tag.toLowerCase());
  const promisesMore = (tag: string): boolean =>
    tag.startsWith("@") || missingPrompt(tag, text, languages) !== undefined;
  // Every second fence closes one, and has no tag.
  return (
    tags.length % 2 === 1 ||
    tags.some(
      (tag, at) =>
        (at % 2 === 1 && tag !== "") || promisesMore(tag) || tagsMeant(tag, text, languages).length > 0,
    )
  );
}

/** A quick test of a source file or docstring. It is false only where no check of docstrings could find anything. */
function mayHoldFault(text: string, language: string, { languages, dialect }: Project): boolean {
  if (/\]\(@|\[\^\w+\](?![+*{])/.test(text) || (language === dialect.language && text.includes("$")))
    return true;
  if (
    Array.from(text.matchAll(ADMONITION)).some(([, kind = ""]) => !ADMONITION_KINDS.has(kind.toLowerCase()))
  )
    return true;
  // Marks that touch a word or a closing bracket are inline code.
  return (
    /(?:(?<![\p{L}\p{N})\]`~])|\\n)(?:```|~~~)/u.test(text) &&
    text.split(DOCSTRING_EDGE).some((part) => hasSuspectFence(part, languages))
  );
}

async function checkUnshown(docstring: Docstring, site: SiteContext): Promise<void> {
  const context = site.tolerated.has("unshown-docstring")
    ? { ...site, findings: asWarnings(site.findings) }
    : site;
  const { findings, project } = context;
  const passage = {
    text: docstring.text,
    markdown: docstring.markdown,
    dialect: project.dialect,
    findings,
  };
  const draft = new Draft(undefined, passage, { type: "root", children: [] }, {});
  await scanDocstring(docstring, draft, undefined, context);
  // Other links start from the page that shows the docstring, so nothing can be said of them.
  for (const reference of draft.references)
    if (reference.node.url.startsWith("@ref")) await resolveReference(reference, draft, context);
}

/** Checks the docstrings that no page shows. Those that one does were checked there. */
export async function checkUnshownDocstrings(context: SiteContext): Promise<void> {
  const { apis, catalog, project } = context;
  // The builder checks them against pages that were not read here.
  if (project.config.builder && project.files.pages.length === 0) return;
  const isSelected = (path: string): boolean => project.selected?.has(path) ?? true;
  for (const language of apis.paths.keys()) {
    if (!project.languages.named(language)?.api) continue;
    const isSuspect = (text: string): boolean => mayHoldFault(text, language, project);
    const isNeeded =
      apis.isRead(language) ||
      (await apis.filesOf(language)).some(({ path, text }) => isSelected(path) && isSuspect(text));
    for (const docstring of (isNeeded && (await apis.of(language))?.docstrings) || []) {
      const { text, file } = docstring.text;
      if (!catalog.shown.has(docstring) && isSelected(file.path) && isSuspect(text))
        await checkUnshown(docstring, context);
    }
  }
}

/** `checkdocs`: reports the docstrings that no canonical block includes. */
export async function checkCoverage({ apis, catalog, project, findings }: SiteContext): Promise<void> {
  const { checkdocs, modules, checkdocs_ignored_modules: ignored } = project.config;
  if (checkdocs === "none") return;
  const inModules = ({ module }: Docstring): boolean => {
    const holds = (name: string): boolean =>
      module === name || module.startsWith(`${name}.`) || module.startsWith(`${name}/`);
    return (modules?.some(holds) ?? true) && !ignored.some(holds);
  };
  const isWanted = ({ exported, publicOnly }: Docstring): boolean =>
    checkdocs === "all" || (exported && (checkdocs === "public" || !publicOnly));
  for (const docstring of (await apis.all({})).flatMap((api) => api.docstrings)) {
    if (catalog.covered.has(docstring) || !inModules(docstring) || !isWanted(docstring)) continue;
    const { name, definition } = docstring;
    const message = `no page includes the docstring of ${name}`;
    findings.report({
      ...(catalog.incomplete
        ? {
            rule: "needs-interpreter",
            severity: "warning",
            message: `${message}, unless a computed page or @autodocs does`,
          }
        : { rule: "missing-docstring", severity: "error", message }),
      cause: "not included",
      help: `Add ${name} to an @docs block, or narrow \`checkdocs\`.`,
      ...definition,
      endLine: definition.line,
      endColumn: definition.column,
    });
  }
}
