import { posix } from "node:path";
import { withoutEnding } from "../../base/paths.js";
import { field, isMapping, items } from "../../base/untyped.js";
import type { Layout } from "../../model/layout.js";
import type { ToolContext } from "../../model/toolchain.js";
import { globMatcher } from "../../project/globs.js";
import { ignoredFiles } from "../ignored-files.js";
import { isWebAddress, pathFrom, themePictures } from "../site-settings.js";
import type { Evaluator } from "./evaluate.js";
import { isFunction } from "./values.js";

const PARAMETER = /:(\w+)(\*|\(\.\*\))?/g;

/** A rule of `rewrites`, in which `:name` is one step of a path and `:name*` is any number of them. */
function rewriter([from, to]: [string, unknown]): (page: string) => string | undefined {
  const names = Array.from(from.matchAll(PARAMETER), ([, name]) => name);
  const source = from.replace(/:\w+(\*|\(\.\*\))?|[^\w/-]/g, (piece, many) =>
    many ? "(.*)" : piece.length > 1 ? "([^/]+)" : `\\${piece}`,
  );
  const pattern = new RegExp(`^${source}$`);
  return (page) => {
    const match = pattern.exec(page);
    if (!match || typeof to !== "string") return undefined;
    return to.replace(PARAMETER, (_all, name) => match[names.indexOf(name) + 1] ?? "");
  };
}

function picturesOf(settings: unknown, publicFolder: string, context: ToolContext): Map<string, string> {
  const fileOf = (url: unknown) =>
    typeof url === "string" ? pathFrom(publicFolder, url.replace(/^\//, "")) : undefined;
  const logo = field(field(settings, "themeConfig"), "logo");
  const icon = items(field(settings, "head"))
    .map((tag) => items(tag)[1])
    .find((attributes) => field(attributes, "rel") === "icon");
  return themePictures(
    {
      logo: fileOf(field(logo, "light") ?? field(logo, "src") ?? logo),
      "logo-dark": fileOf(field(logo, "dark")),
      favicon: fileOf(field(icon, "href") ?? "favicon.ico"),
    },
    context,
  );
}

/** Those of the top menu. Its drop-down lists are left out. */
function externalLinksOf(settings: unknown): Layout["externalLinks"] {
  const menus = [field(field(settings, "locales"), "root"), settings].map((each) =>
    field(field(each, "themeConfig"), "nav"),
  );
  return items(menus.find(Array.isArray)).flatMap((item) => {
    const [title, url] = [field(item, "text"), field(item, "link")];
    return typeof title === "string" && isWebAddress(url) ? [{ title, url }] : [];
  });
}

function languageNames(locales: unknown): Map<string, string> {
  const labels = Object.entries(isMapping(locales) ? locales : {}).map(([folder, locale]) => [
    folder,
    field(locale, "label"),
  ]);
  return new Map(labels.filter((pair): pair is [string, string] => typeof pair[1] === "string"));
}

/** A page that stands for many, such as `[name].md`. */
export const isDynamicRoute = (page: string): boolean => /\[\w+\]/.test(page);

/** `folder` is the folder of pages. */
export async function layoutOf(
  settings: unknown,
  folder: string,
  evaluator: Evaluator,
  context: ToolContext,
): Promise<Layout> {
  const excluded = await globMatcher(
    items(field(settings, "srcExclude")).filter((glob) => typeof glob === "string"),
  );
  const rewrites = field(settings, "rewrites");
  const rewriters = isFunction(rewrites)
    ? [(page: string) => evaluator.resultOf(rewrites, page)]
    : Object.entries(isMapping(rewrites) ? rewrites : {}).map(rewriter);
  const base = field(settings, "base");
  const publicFolder = posix.join(folder, "public");
  return {
    // Where the pages lie among the project's sources, those are no part of the site.
    excludes: (path) =>
      path.endsWith(".md")
        ? excluded(path) || /(^|\/)dist\//.test(path) || isDynamicRoute(path)
        : folder === context.rootPath && !path.startsWith("public/"),
    publicFolder,
    copies: picturesOf(settings, publicFolder, context),
    folderTitles: languageNames(field(settings, "locales")),
    externalLinks: externalLinksOf(settings),
    addressesOf(page) {
      const rewritten = rewriters.map((rewrite) => rewrite(page)).find((path) => typeof path === "string");
      return [`${withoutEnding(rewritten ?? page)}.html`];
    },
    base: typeof base === "string" && /^\/.+\/$/.test(base) ? base : undefined,
    ownsAbsoluteLinks: true,
    mayGenerate: await ignoredFiles(folder, context),
  };
}
