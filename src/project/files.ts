import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { describeSystemError } from "../base/errors.js";
import { isFolder } from "../base/folders.js";
import type { Config } from "../model/config/schema.js";
import type { Dialect } from "../model/dialect.js";
import type { Extensions } from "../model/plugin.js";
import type { Conventions, ToolDocument } from "../model/toolchain.js";
import { compareText, type Findings } from "../text/diagnostics/diagnostic.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { startOf } from "../text/source-file.js";
import { isInside, type SourceStore } from "../text/source-store.js";
import { DEFAULT_CONFIG_FILE } from "./config/load.js";
import type { Formats } from "./formats.js";
import { globMatcher } from "./globs.js";
import type { Languages } from "./languages.js";
import type { Listing } from "./listing.js";

/** Which files make up a project. All paths are relative to the repository, and sorted. */
export interface ProjectFiles {
  /** The folder of pages; undefined where the README is the whole site. */
  sourceFolder: string | undefined;
  /** The folder that it would be if no generator's settings named one. */
  usualFolder?: string | undefined;
  pages: string[];
  /** The other files of the source folder, which the site gets as they are. */
  statics: string[];
  /** Always checked, though it is a page only where there is no source folder. */
  readme: string | undefined;
  code: string[];
  /** The pages, the README and each other file that is read for its examples, by path. */
  documents: ReadonlyMap<string, ToolDocument>;
  /** The files that only a toolchain or a format without pages brings in. Nobody asked for these to be checked. */
  unasked: ReadonlySet<string>;
  /** The project's other files, without those that are excluded. */
  unread: string[];
}

interface Context extends Pick<Findings, "report"> {
  root: string;
  config: Config;
  sources: SourceStore;
  languages: Languages;
  formats: Formats;
  dialect: Dialect;
  conventions: ReadonlyMap<string, Conventions>;
  extensions: Pick<Extensions, "formats">;
  listing: Listing;
  env: Record<string, string>;
}

const NEVER_ENTERED = /^(\.|node_modules$|__pycache__$)/;
// Generated, borrowed or test code, where an example is not documentation.
const NOT_DOCUMENTED =
  /(^|\/)(\.[^/]*|node_modules|vendor|third_party|venv|site-packages|tests?|__tests__|fixtures|testdata)\/|(^|\/)(setup|conftest|__main__)\.py$|\.(min|test|spec)\.[cm]?[jt]sx?$/;

const PRODUCTS = /(?<=^|\/)(dist|build|coverage)\//g;

/** Files below a folder, relative to it. A link to a folder is followed once, and only within the repository. */
function listFiles(folder: string, { sources, report }: Context, skip: (path: string) => boolean): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const visit = (below: string): void => {
    const path = join(folder, below);
    try {
      const real = realpathSync.native(path);
      if (entered.has(real) || !isInside(sources.top, real)) return;
      entered.add(real);
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        const name = posix.join(below, entry.name);
        if (NEVER_ENTERED.test(entry.name) || skip(name)) continue;
        if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(join(folder, name)))) visit(name);
        else files.push(name);
      }
      entered.delete(real);
    } catch (error) {
      const message = `cannot read the folder: ${describeSystemError(error)}`;
      report({
        rule: "unreadable",
        severity: "error",
        message,
        help: "Make it readable, or add it to `exclude`.",
        ...startOf(sources.relative(path)),
      });
    }
  };
  visit("");
  return files.sort(compareText);
}

async function findCode(context: Context, excluded: (path: string) => boolean): Promise<string[]> {
  const { root, config, languages, listing } = context;
  if (config.code) {
    const chosen = await globMatcher(config.code);
    return listFiles(root, context, excluded).filter((path) => chosen(path) && languages.ofFile(path));
  }
  // A folder with a build product's name may be a Python package.
  const isProduct = (path: string): boolean =>
    [...path.matchAll(PRODUCTS)].some(
      ({ 0: name, index }) => !existsSync(join(root, path.slice(0, index), name, "__init__.py")),
    );
  const isLeftOut = (path: string): boolean => NOT_DOCUMENTED.test(path) || isProduct(path);
  const skipped = (path: string): boolean => excluded(path) || isLeftOut(`${path}/`);
  const all = listing.byGit ? listing.paths : listFiles(root, context, skipped);
  // A folder with its own configuration is another project, and one with pyvenv.cfg an environment.
  const foreign = all
    .filter((path) => path.endsWith(`/${DEFAULT_CONFIG_FILE}`) || path.endsWith("/pyvenv.cfg"))
    .map((path) => `${posix.dirname(path)}/`);
  return all.filter(
    (path) =>
      languages.ofFile(path) &&
      !isLeftOut(path) &&
      !excluded(path) &&
      !foreign.some((folder) => path.startsWith(folder)) &&
      existsSync(join(root, path)),
  );
}

function holdsPage(folder: string, formats: Formats): boolean {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !NEVER_ENTERED.test(name),
    );
    return (
      entries.some(({ name }) => formats.isPage(name)) ||
      entries.some((entry) => entry.isDirectory() && holdsPage(join(folder, entry.name), formats))
    );
  } catch {
    // Listing it later reports why it cannot be read.
    return true;
  }
}

function findSourceFolder({ root, config, sources, formats }: Context): string | undefined {
  if (config.source === undefined)
    return ["docs/src", "docs"]
      .map((name) => join(root, name))
      .find((path) => isFolder(path) && holdsPage(path, formats));
  const folder = resolve(root, config.source);
  const help = "Set `source` to the folder of your pages, relative to the project's root.";
  if (!isFolder(folder))
    throw new UsageError(
      `source "${config.source}" ${existsSync(folder) ? "exists, but is not a folder" : "does not exist"}`,
      help,
    );
  if (!isInside(sources.top, realpathSync.native(folder)))
    throw new UsageError(`source "${config.source}" is a folder, but is outside the repository`, help);
  return folder;
}

/** Folders where another tool has built these docs. Other ignored files may be generated pages, and are kept. */
function builtSites(folder: string, { config, env }: Context): string[] {
  const names = ["_build", "_site", "build", "site"].filter((name) => isFolder(join(folder, name)));
  if (names.length === 0 || config.html.disable_git) return [];
  return (
    spawnSync("git", ["check-ignore", ...names], { cwd: folder, env, encoding: "utf8" }).stdout?.split(
      "\n",
    ) ?? []
  );
}

type SiteFiles = Pick<ProjectFiles, "sourceFolder" | "pages" | "statics">;

function filesOfSite(
  folder: string | undefined,
  context: Context,
  isExcluded: (path: string) => boolean,
  isLeftOut?: (file: string) => boolean,
): SiteFiles {
  const { sources, formats } = context;
  if (folder === undefined) return { sourceFolder: undefined, pages: [], statics: [] };
  const sourceFolder = sources.relative(folder);
  const built = builtSites(folder, context);
  const inRepository = (path: string): string => posix.join(sourceFolder, path);
  const content = listFiles(folder, context, (path) => built.includes(path) || isExcluded(inRepository(path)))
    .map(inRepository)
    .filter((path) => !isLeftOut?.(path));
  const pages = content.filter((path) => formats.isPage(path));
  // A folder without pages belongs to another tool.
  if (pages.length === 0) return { sourceFolder: undefined, pages, statics: [] };
  return { sourceFolder, pages, statics: content.filter((path) => !formats.isPage(path)) };
}

/** A README or a file under docs/ is documentation, whatever its format. */
const USUAL_DOCUMENT = /^(readme\.[^/]+$|docs?\/)/i;

export async function findFiles(context: Context): Promise<ProjectFiles> {
  const { root, config, sources, formats, listing, dialect } = context;
  const conventions = [...context.conventions.values()];
  const matches = await globMatcher(config.exclude);
  // What the builder wrote in an earlier run is neither pages nor code.
  const built = config.builder && `${posix.relative("/", posix.join("/", config.builder.output))}/`;
  const excluded = (path: string): boolean => matches(path) || (!!built && `${path}/`.startsWith(built));
  const rootPath = sources.relative(root);
  const inRepository = (path: string): string => posix.join(rootPath, path);
  const isExcluded = (path: string): boolean =>
    (config.exclude.length > 0 || !!built) && excluded(posix.relative(`/${rootPath}`, `/${path}`));
  const readmeName = readdirSync(root)
    .sort(compareText)
    .find((name) => /^readme\./i.test(name) && formats.isPage(name) && !excluded(name));
  const readme = readmeName && inRepository(readmeName);

  const usualFolder = findSourceFolder(context);
  const learnedFolder =
    config.source === undefined && conventions.find((each) => each.sourceFolder !== undefined);
  const folder = learnedFolder ? sources.absolute(learnedFolder.sourceFolder ?? "") : usualFolder;
  const isLeftOut = (path: string): boolean =>
    folder !== undefined &&
    dialect.layout?.excludes?.(
      sources.relative(folder) === "" ? path : path.slice(sources.relative(folder).length + 1),
    ) === true;
  const site = filesOfSite(folder, context, isExcluded, isLeftOut);
  const usualPages =
    folder === usualFolder ? site.pages : filesOfSite(usualFolder, context, isExcluded).pages;
  if (site.sourceFolder === undefined && readme) site.pages.push(readme);
  const isInSite = (page = ""): boolean => page.startsWith(`${site.sourceFolder}/`) && !isExcluded(page);
  const derived = conventions
    .flatMap((each) => each.documents ?? [])
    .filter(({ path, page }) => isInSite(page) && !isExcluded(path));

  const listed = listing.paths.filter((path) => !excluded(path));
  const isPlugins = (path: string): boolean =>
    context.extensions.formats.some((it) => it === formats.ofFile(path));
  const usualDocuments = listed
    .filter((path) => USUAL_DOCUMENT.test(path) && formats.ofFile(path) && !formats.isPage(path))
    .map(inRepository);
  const documents = new Map<string, ToolDocument>(site.pages.map((path) => [path, { path, dialect }]));
  for (const { path, format } of conventions.flatMap((each) => each.documents ?? []))
    if (documents.has(path) && formats.named(format ?? "")?.makesPages)
      documents.set(path, { path, format, dialect });
  for (const document of derived) documents.set(document.path, { dialect, ...document });
  const others = [...usualPages, ...(readme ? [readme] : []), ...usualDocuments].map((path) => ({ path }));
  for (const document of [...conventions.flatMap((each) => each.documents ?? []), ...others])
    if (!documents.has(document.path) && !isExcluded(document.path) && !("page" in document))
      documents.set(document.path, document);

  const usualCode = (await findCode(context, excluded))
    .map(inRepository)
    .filter((path) => !documents.get(path)?.page);
  const learnedCode = config.code ? [] : conventions.flatMap((each) => each.code ?? []);
  const code = new Set([...usualCode, ...learnedCode.filter((path) => !isExcluded(path))]);
  const asked = new Set([...usualPages, readme, ...usualCode, ...usualDocuments.filter(isPlugins)]);
  return {
    ...site,
    usualFolder: usualFolder && sources.relative(usualFolder),
    pages: [...site.pages, ...derived.map(({ path }) => path)],
    readme,
    code: [...code].sort(compareText),
    documents,
    unasked: new Set([...documents.keys(), ...code].filter((path) => !asked.has(path))),
    unread: listed.map(inRepository).filter((path) => !documents.has(path) && !code.has(path)),
  };
}

/** The files named on the command line, which need not be among the project's. A folder means its files. */
export function selectFiles(
  names: readonly string[],
  known: readonly string[],
  { root, sources, languages, formats }: Pick<Context, "root" | "sources" | "languages" | "formats">,
): Set<string> {
  const selected = names.flatMap((name) => {
    const absolute = resolve(root, name);
    if (!existsSync(absolute)) throw new UsageError(`${name} does not exist`, "Check the path.");
    const real = realpathSync.native(absolute);
    if (!isInside(sources.top, real))
      throw new UsageError(`${name} is outside the project`, "Pass --root with the folder that holds it.");
    const path = sources.relative(real);
    if (isFolder(real)) return known.filter((file) => path === "" || file.startsWith(`${path}/`));
    if (known.includes(path) || formats.ofFile(path) || languages.ofFile(path)) return [path];
    const endings = [...formats.all, ...languages.all].flatMap(({ extensions }) => extensions);
    throw new UsageError(
      `${name} is not a kind of file that docmend reads`,
      `It reads ${endings.join(", ")}.`,
    );
  });
  return new Set(selected.sort(compareText));
}
