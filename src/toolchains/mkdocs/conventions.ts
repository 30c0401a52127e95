import { posix } from "node:path";
import type { ConfigInput } from "../../model/config/schema.js";
import type { Generator } from "../../model/generator.js";
import type { ToolContext } from "../../model/toolchain.js";
import { isFile, pathFrom, reportUnrendered, type SiteConventions } from "../site-settings.js";
import { dialectOf } from "./dialect.js";
import { generatorOf, usesZensical } from "./generator.js";
import { layoutOf } from "./layout.js";
import { navigationOf } from "./navigation.js";
import { reportUnsupported, runsOtherCode } from "./plugins.js";
import { type MkDocsProject, projectOf } from "./project.js";
import { readSettings } from "./settings.js";

/** `extra_css` and `extra_javascript`, as `html.assets` spells them. */
function assetsOf({ settings, docsFolder, context }: MkDocsProject): string[] {
  if (context.isConfigured(["html", "assets"])) return [];
  return Object.entries({ extra_css: ".css", extra_javascript: ".js" }).flatMap(([key, ending]) =>
    settings.get(key).list.flatMap((item) => {
      const path = item.get("path").text ?? item.text;
      if (path === undefined) return [];
      if (/^(https?:)?\/\//.test(path))
        return path.replace(/^\/\//, "https://") + (path.endsWith(ending) ? "" : `#${ending}`);
      const file = posix.normalize(path.replace(/^\/+|[?#].*/g, ""));
      const isModule = file.endsWith(".mjs") || item.get("type").text === "module";
      if (!isModule && file.endsWith(ending) && isFile(pathFrom(docsFolder, file), context)) return file;
      const why = isModule ? "is a JavaScript module" : `is not a ${ending} file in ${docsFolder}`;
      reportUnrendered(
        `${key} lists ${path}, which ${why}, so the pages do not load it`,
        item.place,
        context,
      );
      return [];
    }),
  );
}

function htmlOf(project: MkDocsProject): ConfigInput["html"] {
  const { settings } = project;
  const language = settings.get("theme", "language").text ?? settings.get("theme", "locale").text ?? "";
  return {
    assets: assetsOf(project),
    ...(settings.get("use_directory_urls").value === false && { prettyurls: false }),
    ...(/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(language) && { lang: language.replaceAll("_", "-") }),
  };
}

/** The other projects that mkdocstrings links to. */
function inventoriesOf({ plugins }: MkDocsProject) {
  const python = plugins.get("mkdocstrings")?.get("handlers", "python");
  return ["import", "inventories"]
    .flatMap((key) => python?.get(key).list ?? [])
    .flatMap((item) => {
      const inventory = item.get("url").text ?? item.text ?? "";
      const url = item.get("base_url").text ?? inventory.slice(0, inventory.lastIndexOf("/") + 1);
      const isPlain = /^https?:\/\/[^$@]*$/.test(inventory);
      return isPlain ? [{ name: url.replace(/^.*?\/\/|\/$/g, ""), url, inventory, place: item.place }] : [];
    });
}

export async function readSite(path: string, context: ToolContext): Promise<SiteConventions | undefined> {
  const settings = await readSettings(path, context);
  const project = settings && projectOf(settings, path, context);
  if (!project) return undefined;
  return { ...(await siteOf(project)), generator: await ownGenerator(project, path) };
}

async function ownGenerator(
  { settings, docsFolder, context }: MkDocsProject,
  path: string,
): Promise<Generator> {
  const title = (await usesZensical(context)) ? "Zensical" : "MkDocs";
  return {
    ...generatorOf(title, { settings: path, pages: docsFolder }, settings.get("site_dir").text, context),
    hasOwnTheme: settings.get("theme", "custom_dir").text !== undefined,
  };
}

export async function siteOf(project: MkDocsProject): Promise<SiteConventions> {
  const { settings, docsFolder, context } = project;
  reportUnsupported(project);
  const layout = await layoutOf(project);
  const pages = context.isConfigured(["source"]) ? [] : await navigationOf(project, layout);
  const inventories = inventoriesOf(project);
  return {
    sourceFolder: docsFolder,
    dialect: dialectOf(project, layout),
    // A plugin may move a page, and a path in raw HTML starts from where the page ends up.
    tolerated: ["duplicate-id", ...(runsOtherCode(project) ? ["html-link"] : [])],
    deployedBy: /mkdocs gh-deploy|mike deploy/,
    config: {
      values: {
        dialect: "github",
        sitename: settings.get("site_name").text,
        authors: settings.get("site_author").text,
        pages: pages.length > 0 ? pages : undefined,
        html: htmlOf(project),
        inventories: Object.fromEntries(
          inventories.map(({ name, url, inventory }) => [name, { url, inventory }]),
        ),
      },
      locate: ([key, name]) =>
        key === "pages"
          ? settings.get("nav").place
          : inventories.find((each) => key === "inventories" && each.name === name)?.place,
    },
  };
}
