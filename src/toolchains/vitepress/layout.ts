import { posix } from "node:path";
import { withoutEnding } from "../../base/paths.js";
import { field, isMapping, items } from "../../base/untyped.js";
import type { Layout } from "../../model/layout.js";
import type { ToolContext } from "../../model/toolchain.js";
import { globMatcher } from "../../project/globs.js";
import { ignoredFiles } from "../ignored-files.js";
import { isFile, pathFrom } from "../site-settings.js";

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

function logos(theme: unknown, publicFolder: string, context: ToolContext): Map<string, string> {
  const logo = field(theme, "logo");
  const named = {
    logo: field(logo, "light") ?? field(logo, "src") ?? logo,
    "logo-dark": field(logo, "dark"),
  };
  return new Map(
    Object.entries(named).flatMap(([name, url]): [string, string][] => {
      const path = typeof url === "string" ? pathFrom(publicFolder, url.replace(/^\//, "")) : undefined;
      return isFile(path, context) ? [[`assets/${name}${posix.extname(path)}`, path]] : [];
    }),
  );
}

/** `folder` is the folder of pages. */
export async function layoutOf(settings: unknown, folder: string, context: ToolContext): Promise<Layout> {
  const excluded = await globMatcher(
    items(field(settings, "srcExclude")).filter((glob) => typeof glob === "string"),
  );
  const rewrites = field(settings, "rewrites");
  const rewriters = isMapping(rewrites) ? Object.entries(rewrites).map(rewriter) : [];
  const publicFolder = posix.join(folder, "public");
  return {
    // Where the pages lie among the project's sources, those are no part of the site.
    excludes: (path) =>
      path.endsWith(".md")
        ? excluded(path) || /(^|\/)dist\/|\[\w+\]/.test(path)
        : folder === context.rootPath && !path.startsWith("public/"),
    publicFolder,
    copies: logos(field(settings, "themeConfig"), publicFolder, context),
    addressesOf(page) {
      const rewritten = rewriters.map((rewrite) => rewrite(page)).find((path) => path !== undefined);
      return [`${withoutEnding(rewritten ?? page)}.html`];
    },
    ownsAbsoluteLinks: true,
    mayGenerate: await ignoredFiles(folder, context),
  };
}
