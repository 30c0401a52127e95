import { posix } from "node:path";
import { slug as githubSlug } from "github-slugger";
import { withoutEnding } from "../../base/paths.js";
import type { LinkLead, LinkQuery, ToolContext } from "../../model/toolchain.js";
import type { NodeSite } from "../node-sites/conventions.js";
import { filesBelow, frontMatterOf, generatesPages, isMarkdown, within } from "../node-sites/files.js";
import { isAtOrBelow, Routes, routeOf } from "../node-sites/routes.js";
import { readSettings, type Settings, STARLIGHT } from "./settings.js";

const withoutIndex = (path: string): string => path.replace(/(^|\/)index$/, "");

/** The pages of the docs collection, by their addresses below the site's own. */
async function docsOf(folder: string, context: ToolContext): Promise<Map<string, string>> {
  const docs = new Map<string, string>();
  for (const [path, file] of filesBelow(folder, context)) {
    if (!/(^|\/)[^_/][^/]*\.(mdx?|markdown|mdoc)$/.test(path)) continue;
    const { slug } = await frontMatterOf(file, context);
    const parts = withoutEnding(path).split("/");
    const id = typeof slug === "string" ? slug : parts.map((part) => githubSlug(part)).join("/");
    docs.set(routeOf(withoutIndex(id)), file);
  }
  return docs;
}

function routesOf(
  docs: Map<string, string>,
  folder: string,
  settings: Settings,
  context: ToolContext,
): Routes {
  const { base, locales, defaultLocale, sourceFolder, publicFolder, redirects, isOpen } = settings;
  const routes = new Routes();
  for (const [route, file] of docs) routes.add(routeOf(base, route), isMarkdown(file) ? file : undefined);
  for (const [route, file] of docs) {
    if (!isAtOrBelow(route, routeOf(defaultLocale))) continue;
    const own = route.slice(routeOf(defaultLocale).length);
    for (const locale of locales) routes.add(routeOf(base, locale, own), isMarkdown(file) ? file : undefined);
  }
  const pages = Array.from(filesBelow(within(folder, sourceFolder, "pages"), context).keys(), withoutEnding);
  for (const page of [...pages.map(withoutIndex), ...redirects, "404"]) {
    const [fixed = "", parameter] = page.split(/[^/[]*\[/);
    if (parameter === undefined) routes.add(routeOf(base, page));
    else routes.open(routeOf(base, fixed));
  }
  for (const path of filesBelow(within(folder, publicFolder), context).keys()) {
    routes.add(routeOf(base, path));
    // The host sends other addresses on.
    if (path === "_redirects") routes.open("/");
  }
  if (isOpen) routes.open("/");
  return routes;
}

/** Undefined for an Astro site that does not use Starlight. */
export async function readStarlightSite(
  settingsFile: string,
  context: ToolContext,
): Promise<NodeSite | undefined> {
  const code = (await context.sources.readIfPresent(settingsFile))?.text ?? "";
  if (!code.includes(STARLIGHT)) return undefined;
  const folder = within(posix.dirname(settingsFile));
  const settings = readSettings(code);
  settings.isOpen ||= await generatesPages(folder, context);
  const docs = await docsOf(within(folder, settings.sourceFolder, "content/docs"), context);
  const routes = routesOf(docs, folder, settings, context);

  function findLink({ path, from, isImage }: LinkQuery): LinkLead | undefined {
    // An alias of the bundler's.
    if (/^[~@$]/.test(path) || (isImage && /^\/?src\//.test(path))) return "unknown";
    // The host may serve more than this site.
    if (path.startsWith("/"))
      return isAtOrBelow(routeOf(path), routeOf(settings.base)) ? routes.find(routeOf(path)) : "unknown";
    // These are files, which are found as anywhere else.
    if (isImage || isMarkdown(path)) return undefined;
    return routes.find(...Routes.from(routes.of(from) ?? "/", path).reverse());
  }

  return {
    documents: [...docs.values()].filter(isMarkdown).map((path) => ({ path })),
    findLink,
    sourceOf: (address) => docs.get(routeOf(address)),
    refusesDeadLinks: () => settings.validatesLinks && !settings.isOpen,
  };
}
