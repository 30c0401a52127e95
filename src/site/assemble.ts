import { hasComputedPages } from "../model/config/dialects.js";
import { hasTree, type ParsedPage } from "../model/format.js";
import { NAME_REFERENCE } from "../model/nodes.js";
import type { NavigationItem, Site, SiteFile } from "../model/site.js";
import { dialectOfFile, readDocument } from "../project/documents.js";
import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import { Hints } from "../text/diagnostics/nearest.js";
import { Apis } from "./apis.js";
import { expandDocstrings } from "./blocks/entries.js";
import { expandListings } from "./blocks/listings.js";
import { defaultMeta } from "./blocks/meta.js";
import { EXAMPLE_TAGS } from "./blocks/tags.js";
import { Catalog } from "./catalog.js";
import { checkCoverage, checkUnshownDocstrings } from "./checks/docstrings.js";
import { findUnrendered } from "./checks/foreign-syntax.js";
import { withoutLfsPointers } from "./checks/lfs.js";
import { checkOutputPaths } from "./checks/output-paths.js";
import type { SiteContext } from "./context.js";
import { Draft, isPageDraft, type PageDraft } from "./draft.js";
import type { ExternalReferences } from "./external-references.js";
import { SiteFiles } from "./files.js";
import { Generated } from "./generated.js";
import { assignIds } from "./ids.js";
import { encodeInventory, inventoryOf } from "./inventory.js";
import { Links } from "./links.js";
import type { NameReferences } from "./name-references.js";
import { flatten, indexAmong, navigationOf } from "./navigation.js";
import { finishPage, frontPage } from "./pages.js";
import { UNHEARD } from "./passage.js";
import { redirectsOf } from "./redirects.js";
import { resolveReference } from "./references.js";
import { RepositoryLinks } from "./repository.js";
import { scan } from "./scan.js";
import { lenientIn } from "./tool-links.js";
import { Unrendered } from "./unrendered.js";

function openContext(project: Project, findings: Findings): SiteContext {
  return {
    project,
    findings,
    files: new SiteFiles(project, findings),
    hints: new Hints(),
    apis: new Apis(project, findings),
    catalog: new Catalog(hasComputedPages(project.config)),
    repository: new RepositoryLinks(project, findings),
    unrendered: new Unrendered(),
    unlisted: [],
    generated: new Generated(project),
    tolerated: new Set([...project.conventions.values()].flatMap(({ tolerated = [] }) => tolerated)),
  };
}

/** Where a file stands among the pages, which is elsewhere for one that a tool makes a page of. */
const placeOf = (file: string, { files }: Project): string => files.documents.get(file)?.page ?? file;

function draftOf(
  { text, tree, frontMatter }: ParsedPage,
  path: string | undefined,
  findings: Findings,
  context: SiteContext,
): Draft {
  const { config } = context.project;
  const passage = {
    text,
    findings: lenientIn(text.file.path, findings),
    markdown: true,
    dialect: dialectOfFile(text.file.path, context.project),
  };
  const draft = new Draft(path, passage, tree, defaultMeta(config), frontMatter);
  draft.place = placeOf(draft.file, context.project);
  const isPartial = path !== undefined && findUnrendered(tree, passage, context.unrendered);
  scan(tree, { passage, start: 0, end: 0 }, draft, context);
  draft.isExtended =
    draft.dialect.layout !== undefined && (isPartial || text.hasIncludes || draft.requests.length > 0);
  draft.settle();
  return draft;
}

/** Reads a file of the repository once, only for its anchors. */
function anchorReader(context: SiteContext): (path: string) => Promise<Draft | undefined> {
  const drafts = new Map<string, Draft | undefined>();
  return async (path) => {
    if (drafts.has(path)) return drafts.get(path);
    const file = await context.project.sources.read(path);
    const document = file && (await readDocument(file, context.project, UNHEARD));
    const draft = document && hasTree(document) ? draftOf(document, undefined, UNHEARD, context) : undefined;
    if (draft) await assignIds(draft, [], context);
    drafts.set(path, draft);
    return draft;
  };
}

async function expand(
  drafts: readonly Draft[],
  pages: ReadonlyMap<string, PageDraft>,
  context: SiteContext,
): Promise<void> {
  const inOrder = [...pages.values()];
  if (inOrder.some(({ requests }) => requests.length > 0))
    await (await import("./api-requests.js")).expandApiRequests(inOrder, context);
  const entries = await expandDocstrings(inOrder, context);
  if (inOrder.some(({ blocks }) => blocks.some(({ fence }) => EXAMPLE_TAGS.includes(fence.tag))))
    await (await import("./examples/expand.js")).expandExamples(inOrder, context);
  for (const draft of drafts) await assignIds(draft, entries.get(draft) ?? [], context);
  if (context.project.config.bibliography.file !== undefined)
    await (await import("./citations/index.js")).expandCitations(inOrder, context);
  expandListings(pages, context);
}

async function resolve(drafts: readonly Draft[], context: SiteContext): Promise<void> {
  let named: NameReferences | undefined;
  let external: ExternalReferences | undefined;
  for (const draft of drafts) {
    for (const reference of draft.references) {
      if (reference.node.url.startsWith("@ref")) await resolveReference(reference, draft, context);
      else if (reference.node.url.startsWith(NAME_REFERENCE)) {
        named ??= new (await import("./name-references.js")).NameReferences(drafts, context);
        await named.resolve(reference, draft);
      } else {
        external ??= new (await import("./external-references.js")).ExternalReferences(context);
        await external.resolve(reference, draft);
      }
    }
  }
  const links = new Links(drafts, context);
  await links.resolveAll(anchorReader(context));
  const { project } = context;
  const wanted = links.external.filter(
    ({ spot }) => project.selected?.has(spot.passage.text.file.path) ?? true,
  );
  if (wanted.length > 0 && (project.options.shard?.index ?? 1) === 1)
    await (await import("./checks/external-links.js")).checkExternalLinks(wanted, project, context.findings);
}

function finishSite(
  drafts: ReadonlyMap<string, PageDraft>,
  navigation: NavigationItem[],
  context: SiteContext,
): Site {
  const { project, catalog, repository, findings } = context;
  const items = flatten(navigation).map(({ item }) => item);
  const given = new Map(items.flatMap(({ page, title }) => (page && title ? [[page, title]] : [])));
  const pages = Array.from(drafts.values(), (draft) => finishPage(draft, given.get(draft.path), context));
  const titles = new Map(pages.map(({ path, title }) => [path, title]));
  for (const item of items) item.title ||= titles.get(item.page ?? "") ?? "";
  const inventory = inventoryOf(pages, given, catalog, project.languages);
  checkOutputPaths({ config: project.config, dialect: project.dialect, pages }, context.files.all, findings);

  const files: SiteFile[] = withoutLfsPointers(pages, context);
  const has = (path: string): boolean => files.some((file) => file.path === path);
  const isFront = (page: string) => project.dialect.layout?.addressesOf?.(page).includes("index.html");
  if (
    indexAmong([...drafts.keys()]) === undefined &&
    !has("index.html") &&
    ![...drafts.keys()].some(isFront)
  ) {
    pages.unshift(frontPage(navigation, context));
    navigation.unshift({ title: project.config.sitename, page: "index.md", hidden: true, children: [] });
  }
  // Git and zlib are called only if a writer asks.
  const site: Site = {
    config: project.config,
    dialect: project.dialect,
    presentations: Object.fromEntries(
      project.languages.all.map(({ name, presentation = {} }) => [name, presentation]),
    ),
    pages,
    navigation,
    files,
    inventory,
    redirects: redirectsOf({ config: project.config, dialect: project.dialect, pages }, context),
    publication: project.options.publication,
    get version() {
      return repository.version;
    },
    get repository() {
      return repository.repository;
    },
  };
  let encoded: Uint8Array | undefined;
  const inventoryFile = {
    path: "objects.inv",
    get content() {
      encoded ??= encodeInventory(site);
      return encoded;
    },
  };
  if (!has(inventoryFile.path)) files.push(inventoryFile);
  return site;
}

/**
 * Checks the parsed files, and makes the finished document of those that are pages.
 * It takes over their trees, so doctests are discovered first.
 */
export async function assembleSite(
  project: Project,
  parsed: ReadonlyMap<string, ParsedPage>,
  findings: Findings,
): Promise<Site> {
  const context = openContext(project, findings);
  const pageFiles = new Set(project.files.pages);
  const drafts = Array.from(parsed, ([file, page]) =>
    draftOf(
      page,
      pageFiles.has(file) ? context.files.sitePath(placeOf(file, project)) : undefined,
      findings,
      context,
    ),
  );
  const byPath = new Map(drafts.filter(isPageDraft).map((draft) => [draft.path, draft]));
  const navigation = navigationOf(byPath, context);
  const inOrder = flatten(navigation).flatMap(({ item }) => byPath.get(item.page ?? "") ?? []);
  const pages = new Map(inOrder.map((draft) => [draft.path, draft]));

  await expand(drafts, pages, context);
  await resolve(drafts, context);
  await checkCoverage(context);
  await checkUnshownDocstrings(context);
  context.unrendered.report(findings);
  return finishSite(pages, navigation, context);
}
