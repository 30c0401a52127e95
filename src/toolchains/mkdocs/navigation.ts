import { posix } from "node:path";
import { matchesWithGaps } from "../../base/words.js";
import { isPage } from "../../formats/markdown/names.js";
import type { PageEntry } from "../../model/config/schema.js";
import type { Layout } from "../../model/layout.js";
import { indexAmong, titleFromName } from "../../site/navigation.js";
import { isFile, pagesIn, pathFrom, titledEntry } from "../site-settings.js";
import { itemsOf, type MenuItem, menuOfFolder } from "./folder-menus.js";
import { MENU_PLUGINS } from "./plugins.js";
import type { MkDocsProject } from "./project.js";

/** `*.md`, or `...` with or without a pattern after a bar: whatever no other entry lists. */
const REST = /^\.\.\.(?: *\| *flat)?(?: *\| *(?:glob=)?(.*))?$|^(.*\*.*)$/;

const named = (items: readonly MenuItem[], folder: string): string[] =>
  items.flatMap(({ target, children }) => [
    ...(target === undefined ? [] : [posix.join(folder, target).replace(/\/$/, "")]),
    ...named(children, folder),
  ]);

/** Paths are relative to the folder of pages. */
class Menu {
  readonly #pages: string[];
  /** The pages and folders that an entry names, or that have been added. */
  readonly #listed = new Set<string>();
  readonly #entered = new Set<string>();

  constructor(
    private readonly project: MkDocsProject,
    private readonly layout: Layout,
  ) {
    this.#pages = pagesIn(project.docsFolder, project.context)
      .map((path) => posix.relative(`/${project.docsFolder}`, `/${path}`))
      .filter((page) => !layout.excludes?.(page) && !/(^|\/)(\.|node_modules\/|SUMMARY\.md$)/.test(page));
  }

  async ofItems(items: readonly MenuItem[], folder: string): Promise<PageEntry[]> {
    for (const path of named(items, folder)) this.#listed.add(path);
    const entries: PageEntry[][] = [];
    for (const item of items) entries.push(await this.#ofItem(item, folder));
    return entries.flat();
  }

  /** Without a title of its own or of the entry, the top folder is no group. */
  async ofFolder(folder: string, title?: string): Promise<PageEntry[]> {
    if (this.#entered.has(folder)) return [];
    this.#entered.add(folder);
    const menu = await menuOfFolder(folder, this.project);
    const entries = menu.items ? await this.ofItems(menu.items, folder) : await this.#rest(folder, "*");
    if (folder === "") return entries;
    const name = title ?? menu.title ?? titleFromName(posix.basename(folder));
    return menu.isHidden || entries.length === 0 ? [] : [{ [name]: entries }];
  }

  async #ofItem(item: MenuItem, folder: string): Promise<PageEntry[]> {
    const { title, target } = item;
    const children = await this.ofItems(item.children, folder);
    const [isRest, filter, pattern] = REST.exec(target ?? "") ?? [];
    if (target !== undefined && !isRest && !/^([a-z][\w+.-]*:|!)/i.test(target)) {
      const path = posix.join(target.startsWith("/") ? "." : folder, `./${target}`).replace(/\/$/, "");
      if (!isPage(path)) return this.#isFolder(path) ? this.ofFolder(path, title) : [];
      const page = this.#pageAt(path, item);
      if (children.length === 0) return page.map((each) => titledEntry(title, each));
      children.unshift(...page);
    } else if (isRest) {
      const { dir, base } = posix.parse(filter ?? pattern ?? "*");
      children.push(
        ...(await this.#rest(
          posix.join("/", folder, dir.replace(/\*.*/, "")).slice(1).replace(/\/$/, ""),
          base,
        )),
      );
    }
    return title === undefined || children.length === 0 ? children : [{ [title]: children }];
  }

  #isFolder(path: string): boolean {
    return this.#pages.some((page) => page.startsWith(`${path}/`));
  }

  /** In the order of MkDocs: the index, the other pages, and the folders. */
  async #rest(folder: string, pattern: string): Promise<PageEntry[]> {
    const prefix = folder && `${folder}/`;
    const below = this.#pages.flatMap((page) =>
      page.startsWith(prefix) ? page.slice(prefix.length).replace(/\/.*/, "") : [],
    );
    const names = [...new Set(below)].filter(
      (name) => matchesWithGaps(name, pattern.split("*")) && !this.#listed.has(prefix + name),
    );
    for (const name of names) this.#listed.add(prefix + name);
    const index = indexAmong(names.filter(isPage));
    const pages = [...(index ? [index] : []), ...names.filter((name) => isPage(name) && name !== index)];
    const entries: PageEntry[] = pages.map((name) => prefix + name);
    for (const name of names.filter((each) => !isPage(each)))
      entries.push(...(await this.ofFolder(prefix + name)));
    return entries;
  }

  /** MkDocs only warns of a missing page. */
  #pageAt(page: string, { target, place }: MenuItem): string[] {
    const { docsFolder, context } = this.project;
    const path = pathFrom(docsFolder, page);
    if (isFile(path, context) && !page.startsWith("../")) return this.layout.excludes?.(page) ? [] : [page];
    if (!(path && this.layout.mayGenerate?.(path)) && !context.isConfigured(["pages"]))
      context.report({
        rule: "navigation",
        severity: "warning",
        message: `the menu lists ${target}, which is not a page in ${docsFolder}`,
        help: "Correct the path, or remove the entry.",
        ...place,
      });
    return [];
  }
}

/** The entries of the menu that are pages of this site. Empty where the folders alone make the menu. */
export async function navigationOf(project: MkDocsProject, layout: Layout): Promise<PageEntry[]> {
  const items = itemsOf(project.settings.get("nav"));
  const menu = new Menu(project, layout);
  if (items.length > 0) return menu.ofItems(items, "");
  return MENU_PLUGINS.some((name) => project.plugins.has(name)) ? menu.ofFolder("") : [];
}
