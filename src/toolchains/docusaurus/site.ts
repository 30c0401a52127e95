import { posix } from "node:path";
import { withoutEnding } from "../../base/paths.js";
import type { LinkLead, LinkQuery, ToolContext, ToolDocument } from "../../model/toolchain.js";
import type { NodeSite } from "../node-sites/conventions.js";
import {
  filesBelow,
  frontMatterOf,
  generatesPages,
  isMarkdown,
  isPartial,
  within,
} from "../node-sites/files.js";
import { isAtOrBelow, Routes, routeOf } from "../node-sites/routes.js";
import { type DocsPlugin, readSettings, type Settings } from "./settings.js";
import { slugOf } from "./slugs.js";

/** The folders that hold a document and its fellows: that of its language, then that of the default one. */
interface Place {
  roots: string[];
  path: string;
  /** Each language has the same addresses. */
  routes: Routes;
  isBuilt: boolean;
}

class DocusaurusSite implements NodeSite {
  readonly #places = new Map<string, Place>();
  readonly #files: ReadonlySet<string>;
  readonly #routes = new Map<string | undefined, Routes>();
  readonly #locales: string[];

  constructor(
    private readonly folder: string,
    private readonly settings: Settings,
    private readonly context: ToolContext,
  ) {
    this.#files = new Set(context.paths);
    const translated = filesBelow(within(folder, "i18n"), context).keys();
    this.#locales = [...new Set(Array.from(translated, (path) => path.split("/")[0] ?? ""))];
  }

  get documents(): ToolDocument[] {
    return Array.from(this.#places.keys(), (path) => ({ path, format: this.settings.format }));
  }

  async read(): Promise<this> {
    for (const locale of [undefined, ...this.#locales]) {
      const routes = new Routes();
      this.#routes.set(locale, routes);
      for (const plugin of this.settings.docs) await this.#readDocs(plugin, locale, routes);
      await this.#readOtherPages(routes);
    }
    return this;
  }

  async #readDocs({ id, path: folder, route }: DocsPlugin, locale: string | undefined, routes: Routes) {
    const name = `docusaurus-plugin-content-docs${id === "default" ? "" : `-${id}`}`;
    const translated = locale === undefined ? [] : [within(this.folder, "i18n", locale, name, "current")];
    const roots = [...translated, within(this.folder, folder)];
    // Then the plugin's address belongs to the latest release, whose pages may be other ones.
    const isVersioned = this.#files.has(
      within(this.folder, `${id === "default" ? "" : `${id}_`}versions.json`),
    );
    if (isVersioned) routes.open(routeOf(route));
    const top = isVersioned ? routeOf(route, "next") : routeOf(route);
    for (const made of ["category", "tags"]) routes.open(routeOf(top, made));
    for (const root of roots) {
      for (const [path, file] of filesBelow(root, this.context)) {
        if (/(^|\/)_category_\.\w+$/.test(path)) await this.#addSlugsIn(file, top, routes);
        if (!isMarkdown(path) || /(^|\/)node_modules\//.test(path)) continue;
        const frontMatter = await frontMatterOf(file, this.context);
        const isBuilt = !isPartial(path) && frontMatter.draft !== true;
        if (!this.#places.has(file)) this.#places.set(file, { roots, path, routes, isBuilt });
        if (!isPartial(path)) routes.add(routeOf(top, slugOf(path, frontMatter)), file);
      }
    }
    for (const [path, file] of filesBelow(this.folder, this.context))
      if (/^sidebars?[^/]*\.\w+$/i.test(path)) await this.#addSlugsIn(file, top, routes);
  }

  /** A category of the sidebar may have a page that lists its documents. */
  async #addSlugsIn(file: string, top: string, routes: Routes): Promise<void> {
    const text = (await this.context.sources.readIfPresent(file))?.text ?? "";
    for (const [, slug = ""] of text.matchAll(/\bslug["']?: *["'`]?([^\s"'`,}]+)/g))
      routes.add(routeOf(top, slug));
  }

  async #readOtherPages(routes: Routes): Promise<void> {
    const { blogs, staticFolders, isOpen } = this.settings;
    const root = within(this.folder, "src/pages");
    for (const [path, file] of filesBelow(root, this.context)) {
      const route = routeOf(withoutEnding(path).replace(/(^|\/)(index|readme)$/i, ""));
      if (!isMarkdown(path)) routes.add(route);
      else {
        const { slug } = await frontMatterOf(file, this.context);
        if (!isPartial(path)) routes.add(typeof slug === "string" ? routeOf(slug) : route, file);
        if (!this.#places.has(file))
          this.#places.set(file, { roots: [root], path, routes, isBuilt: !isPartial(path) });
      }
    }
    for (const folder of staticFolders)
      for (const path of filesBelow(within(this.folder, folder), this.context).keys())
        routes.add(routeOf(path));
    for (const route of [...blogs, ...this.#locales, "search", "sitemap.xml", ...(isOpen ? ["/"] : [])])
      routes.open(routeOf(route));
  }

  findLink(link: LinkQuery): LinkLead | undefined {
    const place = this.#places.get(link.from);
    if (!place) return undefined;
    // Webpack finds these among the packages.
    if (/^~|^@(?!site\/)/.test(link.path)) return "unknown";
    const file = this.#candidates(link, place).find((each) => this.#files.has(each));
    if (file !== undefined) return { file };
    if (!isMarkdown(link.path) && !link.path.startsWith("@site/")) return this.#findAddress(link, place);
    const folder = posix.dirname(within(posix.dirname(link.from), link.path));
    const mayBeMade = this.settings.isOpen && filesBelow(folder, this.context).size === 0;
    return mayBeMade ? "unknown" : "missing";
  }

  /** The files that a link may name. */
  #candidates({ path, from }: LinkQuery, { roots, path: own }: Place): string[] {
    if (path.startsWith("@site/")) return [within(this.folder, path.slice("@site/".length))];
    const beside = [within(posix.dirname(from), path), ...roots.map((root) => within(root, own, "..", path))];
    const fromTops = [...roots, this.folder].map((root) => within(root, path));
    if (path.startsWith("/"))
      return isMarkdown(path)
        ? fromTops
        : this.settings.staticFolders.map((it) => within(this.folder, it, path));
    return isMarkdown(path) && !/^\.\.?\//.test(path) ? [...beside, ...fromTops] : beside;
  }

  #findAddress({ path, from, isImage }: LinkQuery, { routes }: Place): LinkLead {
    if (path.startsWith("/")) {
      const route = routeOf(path);
      const { baseUrl } = this.settings;
      // An address may be written with or without the site's own.
      const base = routeOf(baseUrl ?? route.split("/")[1] ?? "");
      const inner = isAtOrBelow(route, base) ? [routeOf(route.slice(base.length))] : [];
      const lead = routes.find(route, ...inner);
      return lead === "missing" && baseUrl === undefined && /^\/[^/]+\/?$/.test(path) ? "unknown" : lead;
    }
    const page = routes.of(from);
    // A partial is shown at the address of whatever imports it.
    if (page === undefined) return isImage ? "missing" : "unknown";
    const lead = routes.find(...Routes.from(page, path));
    return isImage && lead === "unknown" && /^\.\.?\//.test(path) && !this.settings.isOpen ? "missing" : lead;
  }

  sourceOf(address: string): string | undefined {
    const [, first = "", ...rest] = routeOf(address).split("/");
    const isTranslated = this.#locales.includes(first);
    const lead = this.#routes
      .get(isTranslated ? first : undefined)
      ?.find(isTranslated ? routeOf(...rest) : routeOf(address));
    return typeof lead === "object" ? lead.file : undefined;
  }

  refusesDeadLinks(file: string): boolean {
    const { throwsOnBrokenLinks, isOpen } = this.settings;
    return throwsOnBrokenLinks && !isOpen && this.#places.get(file)?.isBuilt === true;
  }
}

export async function readDocusaurusSite(settingsFile: string, context: ToolContext): Promise<NodeSite> {
  const folder = within(posix.dirname(settingsFile));
  const settings = readSettings((await context.sources.readIfPresent(settingsFile))?.text ?? "");
  settings.isOpen ||= await generatesPages(folder, context);
  return new DocusaurusSite(folder, settings, context).read();
}
