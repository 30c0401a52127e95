import { batchesOf, memoized } from "../../base/collections.js";
import type { Page, Site } from "../../model/site.js";
import type { Writer, WriterContext } from "../../model/writer.js";
import { loadHighlighter } from "../code/highlight.js";
import { formsOf } from "../code/sessions.js";
import { contentOf, findAssets, themeFiles } from "./assets.js";
import { type Survey, survey } from "./content/survey.js";
import { digestOfPage, digestOfSite } from "./digests.js";
import { NOT_FOUND_PAGE, notFoundView, writeContents, writeSitemap } from "./generated.js";
import { renderDocument } from "./layout/document.js";
import { frameOf } from "./layout/frame.js";
import { type Renderers, viewOf } from "./page-view.js";
import { placeOf } from "./place.js";
import { redirectPage } from "./redirects.js";
import { type Reuse, writeSearchIndex } from "./search/search-index.js";

const PAGES_A_SURVEY = 32;

/** What must be loaded before any page is rendered. The cache spares a look at pages that have not changed. */
function needsOf(
  { pages }: Site,
  digestOf: (page: Page) => string,
  surveyOf: (page: Page) => Survey,
  context: WriterContext,
): { grammars: string[]; hasMath: boolean } {
  const remembered = context.remember("needs");
  const needs = batchesOf(pages, PAGES_A_SURVEY).flatMap((batch): [string[], boolean][] => {
    const compute = (): string =>
      JSON.stringify(batch.map(surveyOf).map(({ grammars, hasMath }) => [[...grammars], hasMath]));
    return JSON.parse(remembered(batch.map(digestOf), compute));
  });
  return {
    grammars: [...new Set(needs.flatMap(([grammars]) => grammars))].sort(),
    hasMath: needs.some(([, hasMath]) => hasMath),
  };
}

async function write(site: Site, context: WriterContext): Promise<void> {
  const frame = frameOf(site, findAssets(site, context));
  const { urls } = frame;
  const emitFrom: Reuse["emitFrom"] =
    context.emitFrom ?? ((path, _inputs, make) => context.emit(path, make()));
  const digestOf = memoized((page: Page) => (context.emitFrom ? digestOfPage(page) : ""));
  const surveyOf = memoized(survey);
  const { grammars, hasMath } = needsOf(site, digestOf, surveyOf, context);
  const renderers: Renderers = {
    highlight: await loadHighlighter(new Set(grammars), formsOf(site)),
    katex: hasMath ? (await import("katex")).default : undefined,
    report: (diagnostic) => context.report(diagnostic),
  };

  // A file of the user's takes the place of one that we would add.
  const copied = new Set(site.files.map(({ path }) => path));
  const add: WriterContext["emit"] = (path, content) =>
    copied.has(path) ? undefined : context.emit(path, content);
  for (const file of themeFiles(hasMath)) add(file.path, contentOf(file));
  for (const file of site.files) context.emit(file.path, contentOf(file));

  const shared = context.emitFrom ? digestOfSite(site, grammars) : "";
  let notFound = notFoundView(frame);
  for (const page of site.pages) {
    emitFrom(urls.outputPath(page.path), [shared, digestOf(page)], () =>
      renderDocument(frame, viewOf(page, surveyOf(page), placeOf(page.path, urls), frame, renderers)),
    );
    if (page.path === NOT_FOUND_PAGE)
      notFound = { ...viewOf(page, surveyOf(page), notFound.place, frame, renderers), path: undefined };
  }
  add("404.html", renderDocument(frame, notFound));
  for (const redirect of site.redirects ?? []) add(redirect.from, redirectPage(redirect, urls));
  writeContents(frame, add);
  writeSitemap(frame, add);
  const reuse: Reuse = {
    digestOfPage: digestOf,
    emitFrom: (path, inputs, make) => (copied.has(path) ? undefined : emitFrom(path, inputs, make)),
    remember: (name) => context.remember(name),
  };
  const searched = site.pages.filter(({ path }) => path !== NOT_FOUND_PAGE);
  writeSearchIndex(searched, urls, { emit: add, reuse: context.emitFrom ? reuse : undefined });
}

export const writer: Writer = { name: "html", write };
