import { posix } from "node:path";
import type { Root } from "mdast";
import { field, isMapping } from "../../base/untyped.js";
import { capitalized } from "../../base/words.js";
import { includer } from "../../formats/markdown/includes.js";
import { PLAIN_DIALECT } from "../../model/config/dialects.js";
import type { PageEntry } from "../../model/config/schema.js";
import type { Layout } from "../../model/layout.js";
import type { ToolContext } from "../../model/toolchain.js";
import { walk } from "../../text/markup/walk.js";
import { type Location, startOf } from "../../text/source-file.js";
import { isFile, pagesIn, pathFrom, reportUnrendered, type SiteConventions } from "../site-settings.js";
import { Evaluator } from "./evaluate.js";
import { generatorOf } from "./generator.js";
import { withHome } from "./home.js";
import { includes } from "./includes.js";
import { layoutOf } from "./layout.js";
import { loadModule } from "./modules.js";
import { pluginSyntax } from "./plugins.js";
import { Sidebars } from "./sidebar.js";
import { slugsOf } from "./slugs.js";
import { ownThemeOf, reportUnsupported } from "./unsupported.js";

const SYNTAX = [
  "container",
  "toc marker",
  "code notation",
  "attributes",
  "emoji",
  "component",
  "titled alert",
];

const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

interface Site {
  settings: unknown;
  folder: string;
  layout: Layout;
  placeOf(object: unknown, key: string): Location;
}

/** The sidebars of all languages. Empty where the folders must stand in for them. */
function navigationOf({ settings, folder, layout, placeOf }: Site, context: ToolContext): PageEntry[] {
  const pages = pagesIn(folder, context)
    .map((path) => posix.relative(`/${folder}`, `/${path}`))
    .filter((page) => !layout.excludes?.(page));
  const byAddress = new Map(pages.map((page) => [layout.addressesOf?.(page)[0], page]));
  const sidebars = new Sidebars((link) => {
    const stem = posix
      .join("/", link.replace(/[?#].*/, ""))
      .slice(1)
      .replace(/\.(md|html)$/, "");
    // A step before the build may have written pages that git ignores.
    const isWritten = (page: string): boolean =>
      isFile(pathFrom(folder, page), context) && !layout.excludes?.(page);
    return (
      byAddress.get(`${stem}.html`) ??
      byAddress.get(posix.join(stem, "index.html")) ??
      [`${stem}.md`, posix.join(stem, "index.md")].find(isWritten)
    );
  });
  const locales = field(settings, "locales");
  const { root, ...others } = isMapping(locales) ? locales : {};
  const themes = [settings, root].map((each) => field(each, "themeConfig"));
  const entries = [
    ...themes.flatMap((theme) => sidebars.entriesOf(theme)),
    ...Object.entries(others).flatMap(([name, locale]): PageEntry[] => {
      const own = sidebars.entriesOf(field(locale, "themeConfig"));
      return own.length > 0 ? [{ [textOf(field(locale, "label")) ?? name]: own }] : [];
    }),
  ];
  if (sidebars.isPartial && !context.isConfigured(["pages"])) {
    const effect = entries.length > 0 ? "the menu lacks that part" : "the menu follows the folders";
    const theme = themes.findLast((each) => field(each, "sidebar") !== undefined);
    const what = entries.length > 0 ? "part of the sidebar" : "the sidebar";
    reportUnrendered(
      `only running the configuration could give ${what}, so ${effect}`,
      placeOf(theme, "sidebar"),
      context,
    );
  }
  return entries;
}

/** The site's own `markdown.anchor.slugify`, where its text is enough to know what it does. */
function ownSlugs(
  settings: unknown,
  evaluator: Evaluator,
  context: ToolContext,
): ((title: string) => string) | undefined {
  const anchor = field(field(settings, "markdown"), "anchor");
  const place = evaluator.placeOf(anchor, "slugify");
  const slugOf = (title: string): unknown => evaluator.resultOf(field(anchor, "slugify"), title);
  if (typeof slugOf("A title") === "string") return (title) => textOf(slugOf(title)) ?? "";
  if (place)
    reportUnrendered(
      "docmend cannot tell what this function does without running it, so headings get VitePress's usual anchors",
      place,
      context,
    );
  return undefined;
}

/** `labels` has the titles of containers that give none, under keys such as `tipLabel`. */
function nameContainers(tree: Root, labels: unknown): void {
  walk(tree, (node) => {
    if (node.type === "admonition" && node.title === capitalized(node.kind))
      node.title = textOf(field(labels, `${node.kind}Label`)) ?? node.title;
    return node.type !== "paragraph";
  });
}

export async function readSite(path: string, context: ToolContext): Promise<SiteConventions | undefined> {
  const { sources } = context;
  const file = await sources.read(path);
  if (!file) return undefined;
  const evaluator = new Evaluator();
  const module = await loadModule(file, sources);
  const settings = evaluator.settingsOf(module);
  const folder = pathFrom(
    path.slice(0, path.lastIndexOf(".vitepress/")),
    textOf(field(settings, "srcDir")) ?? ".",
  );
  if (folder === undefined || pagesIn(folder, context).length === 0) return undefined;
  const placeOf = (object: unknown, key: string): Location => evaluator.placeOf(object, key) ?? startOf(path);
  if (!isMapping(settings))
    reportUnrendered(
      "docmend cannot read these settings without running them, so it uses VitePress's defaults",
      startOf(path),
      context,
    );

  reportUnsupported({ module, evaluator, settings, folder }, context);
  const layout = await layoutOf(settings, folder, evaluator, context);
  const pages = context.isConfigured(["source"])
    ? []
    : navigationOf({ settings, folder, layout, placeOf }, context);
  const markdown = field(settings, "markdown");
  const added = pluginSyntax(field(markdown, "config"));
  const lang = textOf(field(settings, "lang"));
  return {
    sourceFolder: folder,
    generator: {
      ...generatorOf(path, folder, textOf(field(settings, "outDir")), context),
      hasOwnTheme: ownThemeOf(path, context) !== undefined,
    },
    dialect: {
      ...PLAIN_DIALECT,
      syntax: [...SYNTAX, ...added, ...(added.includes("subscript") ? [] : ["plain tilde"])],
      slugs: slugsOf(ownSlugs(settings, evaluator, context)),
      hasTemplates: true,
      footnoteIds: {
        ...PLAIN_DIALECT.footnoteIds,
        second: (_label, number, mark) =>
          mark === 0 ? `fn${number}` : `fnref${number}${mark > 1 ? `:${mark - 1}` : ""}`,
      },
      include: includer([includes(folder)], layout),
      transform(tree, frontMatter, text) {
        withHome(tree, frontMatter, text);
        if (isMapping(field(markdown, "container"))) nameContainers(tree, field(markdown, "container"));
      },
      layout,
    },
    config: {
      values: {
        dialect: "github",
        sitename: textOf(field(settings, "title")),
        pages: pages.length > 0 ? pages : undefined,
        html: { lang: lang && /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(lang) ? lang : undefined },
      },
      locate: ([key]) => (key === "pages" ? placeOf(field(settings, "themeConfig"), "sidebar") : undefined),
    },
  };
}
