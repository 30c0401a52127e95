import { LIMITS } from "../../base/limits.js";
import { field, isMapping, items } from "../../base/untyped.js";
import type { PageEntry } from "../../model/config/schema.js";
import { titleFromName } from "../../site/navigation.js";
import { titledEntry } from "../site-settings.js";
import { UNKNOWN } from "./values.js";

const titleOf = (item: unknown): string | undefined => {
  const text = field(item, "text");
  return typeof text === "string" ? text.replace(/<[^<>]*>/g, "").trim() || undefined : undefined;
};

/** Joins a site's sidebars and its top menu into one navigation, in which each page stands once. */
export class Sidebars {
  /** Some part is computed. */
  isPartial = false;
  readonly #listed = new Set<string>();
  readonly #visited = new Set<unknown>();

  /** `pageAt` gives the page that a link leads to. */
  constructor(private readonly pageAt: (link: string) => string | undefined) {}

  /** Those of one `themeConfig`. */
  entriesOf(theme: unknown): PageEntry[] {
    const sidebar = field(theme, "sidebar");
    const menu = items(field(theme, "nav"));
    const entries = isMapping(sidebar)
      ? Object.entries(sidebar).flatMap(([prefix, part]) => this.#section(prefix, part, menu))
      : this.#entries(sidebar, "", 0);
    // Whether the top menu is whole does not matter: it mostly leads to other sites.
    const { isPartial } = this;
    const more = entries.length > 0 ? this.#entries(menu, "", 0) : [];
    this.isPartial = isPartial;
    const isFront = (entry: PageEntry): boolean => Object.values(entry)[0] === "index.md";
    return [...more.filter(isFront), ...entries, ...more.filter((entry) => !isFront(entry))];
  }

  /** The sidebar of the pages below `prefix`, under the title that the top menu has for them. */
  #section(prefix: string, part: unknown, menu: readonly unknown[]): PageEntry[] {
    const entries = this.#entries(part, "", 0);
    const name = prefix.split("/").filter(Boolean).at(-1);
    if (name === undefined || entries.length < 2) return entries;
    const link = menu.find(
      (item) => typeof field(item, "link") === "string" && String(field(item, "link")).startsWith(prefix),
    );
    return [{ [titleOf(link) ?? titleFromName(name)]: entries }];
  }

  #entries(item: unknown, outerBase: string, depth: number): PageEntry[] {
    const [link, ownBase] = [field(item, "link"), field(item, "base")];
    if (item === UNKNOWN || link === UNKNOWN) this.isPartial = true;
    if (typeof item !== "object" || this.#visited.has(item) || depth > LIMITS.nestingDepth) return [];
    this.#visited.add(item);
    if (Array.isArray(item)) return item.flatMap((each) => this.#entries(each, outerBase, depth + 1));
    const base = typeof ownBase === "string" ? ownBase : outerBase;
    const page = typeof link === "string" ? this.pageAt(base + link) : undefined;
    const isNew = page !== undefined && !this.#listed.has(page);
    if (isNew) this.#listed.add(page);
    const title = titleOf(item);
    const children = this.#entries(field(item, "items"), base, depth + 1);
    if (children.length === 0) return isNew ? [titledEntry(title, page)] : [];
    const all = isNew ? [page, ...children] : children;
    return title === undefined ? all : [{ [title]: all }];
  }
}
