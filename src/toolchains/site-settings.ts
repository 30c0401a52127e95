// What the generators that docmend stands in for have in common.
import { existsSync, statSync } from "node:fs";
import { posix } from "node:path";
import { isPage } from "../formats/markdown/names.js";
import type { PageEntry } from "../model/config/schema.js";
import type { Dialect } from "../model/dialect.js";
import type { Conventions, ToolContext } from "../model/toolchain.js";
import { USE_BUILDER } from "../site/unrendered.js";
import { compareText } from "../text/diagnostics/diagnostic.js";
import type { Location } from "../text/source-file.js";

const NOT_THE_PROJECTS =
  /(^|\/)(node_modules|vendor|third_party|site-packages|_*tests?_*|e2e|_*fixtures_*|testdata|examples?|samples?|demos?|playgrounds?|templates?|[^/]*\{\{[^/]*)\//;

/** A generator's settings in a test, an example or a template describe some other site. */
export const isOwnSettings = (path: string): boolean => !NOT_THE_PROJECTS.test(path);

/** Undefined for a path that leaves the repository. */
export function pathFrom(folder: string, path: string): string | undefined {
  const joined = posix.join(folder || ".", path.replaceAll("\\", "/")).replace(/\/$/, "");
  if (joined === ".." || joined.startsWith("../") || posix.isAbsolute(path)) return undefined;
  return joined === "." ? "" : joined;
}

export function isFile(path: string | undefined, { sources }: ToolContext): path is string {
  return (
    path !== undefined && existsSync(sources.absolute(path)) && statSync(sources.absolute(path)).isFile()
  );
}

/** The pages below a folder, relative to the repository. */
export const pagesIn = (folder: string, { paths }: ToolContext): string[] =>
  paths.filter((path) => isPage(path) && (folder === "" || path.startsWith(`${folder}/`)));

export type SiteConventions = Conventions & { sourceFolder: string; dialect: Dialect };

const rank = (path: string): number => 2 * path.split("/").length - (/(^|\/)en\//.test(path) ? 1 : 0);

/** The site nearest to the top is the one that is built. The pages of the others are only checked. */
export async function readSites(
  settingsFiles: readonly string[],
  context: ToolContext,
  read: (path: string, context: ToolContext) => Promise<SiteConventions | undefined>,
): Promise<Conventions | undefined> {
  const unheard = { ...context, report() {}, note() {} };
  const sites: SiteConventions[] = [];
  for (const path of settingsFiles.toSorted((a, b) => rank(a) - rank(b) || compareText(a, b))) {
    const site = await read(path, sites.length === 0 ? context : unheard);
    if (site) sites.push(site);
  }
  const [main, ...others] = sites;
  if (!main) return undefined;
  const own = new Set(pagesIn(main.sourceFolder, context));
  const documents = others.flatMap(({ sourceFolder, dialect }) =>
    pagesIn(sourceFolder, context).flatMap((path) => (own.has(path) ? [] : [{ path, dialect }])),
  );
  return { ...main, documents };
}

export function titledEntry(title: string | undefined, page: string): PageEntry {
  // The short form with this title would read as the long one.
  return title === undefined ? page : title === "page" ? { page, title } : { [title]: page };
}

export const isWebAddress = (link: unknown): link is string =>
  typeof link === "string" && /^https?:\/\//i.test(link);

/** For `Layout.copies`: each picture of the repository, under the name by which docmend's theme finds it. */
export function themePictures(
  pictures: Partial<Record<"logo" | "logo-dark" | "favicon", string | undefined>>,
  context: ToolContext,
): Map<string, string> {
  return new Map(
    Object.entries(pictures).flatMap(([name, path]): [string, string][] =>
      isFile(path, context) ? [[`assets/${name}${posix.extname(path)}`, path]] : [],
    ),
  );
}

/** The one warning for a kind of setting that changes the site in a way that only its generator can. */
export function reportUnrendered(what: string, place: Location, context: ToolContext): void {
  if (!context.isConfigured(["builder"]))
    context.report({ rule: "unrendered", severity: "warning", message: what, help: USE_BUILDER, ...place });
}
