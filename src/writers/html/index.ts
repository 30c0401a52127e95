import type { Site } from "../../model/site.js";
import type { Writer, WriterContext } from "../../model/writer.js";
import { type Highlight, loadHighlighter } from "../code/highlight.js";
import { formsOf } from "../code/sessions.js";
import { contentOf, findAssets, themeFiles } from "./assets.js";
import { survey } from "./content/survey.js";
import { NOT_FOUND_PAGE, notFoundView, writeContents, writeSitemap } from "./generated.js";
import { renderDocument } from "./layout/document.js";
import { frameOf } from "./layout/frame.js";
import { type Renderers, viewOf } from "./page-view.js";
import { placeOf } from "./place.js";
import { redirectPage } from "./redirects.js";
import { writeSearchIndex } from "./search/search-index.js";

async function cachedHighlighter(
  site: Site,
  grammars: readonly string[],
  context: WriterContext,
): Promise<Highlight> {
  const languages = new Set(grammars);
  const { paint, forms } = await loadHighlighter(languages, formsOf(site));
  const remembered = context.remember("highlight");
  // One grammar may embed another, if that is loaded too.
  const loaded = [...languages].sort().join();
  return { forms, paint: (code, tag) => remembered([loaded, tag, code], () => paint(code, tag)) };
}

async function write(site: Site, context: WriterContext): Promise<void> {
  const frame = frameOf(site, findAssets(site, context));
  const { urls } = frame;
  const surveyed = site.pages.map((page) => ({ page, found: survey(page) }));
  const hasMath = surveyed.some(({ found }) => found.hasMath);
  const renderers: Renderers = {
    highlight: await cachedHighlighter(
      site,
      surveyed.flatMap(({ found }) => [...found.grammars]),
      context,
    ),
    katex: hasMath ? (await import("katex")).default : undefined,
    report: (diagnostic) => context.report(diagnostic),
  };

  // A file of the user's takes the place of one that we would add.
  const copied = new Set(site.files.map(({ path }) => path));
  const add: WriterContext["emit"] = (path, content) =>
    copied.has(path) ? undefined : context.emit(path, content);
  for (const file of themeFiles(hasMath)) add(file.path, contentOf(file));
  for (const file of site.files) context.emit(file.path, contentOf(file));

  let notFound = notFoundView(frame);
  for (const { page, found } of surveyed) {
    const view = viewOf(page, found, placeOf(page.path, urls), frame, renderers);
    context.emit(urls.outputPath(page.path), renderDocument(frame, view));
    if (page.path === NOT_FOUND_PAGE)
      notFound = { ...viewOf(page, found, notFound.place, frame, renderers), path: undefined };
  }
  add("404.html", renderDocument(frame, notFound));
  for (const redirect of site.redirects ?? []) add(redirect.from, redirectPage(redirect, urls));
  writeContents(frame, add);
  writeSitemap(frame, add);
  writeSearchIndex(
    site.pages.filter(({ path }) => path !== NOT_FOUND_PAGE),
    urls,
    { emit: add, remember: (name) => context.remember(name) },
  );
}

export const writer: Writer = { name: "html", write };
