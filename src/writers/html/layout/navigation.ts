import type { NavigationItem } from "../../../model/site.js";
import type { SiteUrls } from "../../../site/urls.js";
import type { MenuEntry } from "./menu.js";

/** Where a page stands in the navigation. */
export interface Position {
  /** From the top down to the page's own entry; for a hidden page, to its nearest visible group. */
  trail: MenuEntry[];
  current?: MenuEntry;
  previous?: MenuEntry;
  next?: MenuEntry;
}

const isVisible = ({ hidden, page, children }: NavigationItem): boolean =>
  !hidden && (page !== undefined || children.some(isVisible));

/** The visible entries of the navigation, indexed once so that each page's menu costs the same. */
export class Navigation {
  readonly top: MenuEntry[];
  /** Every entry, in reading order. */
  readonly entries: MenuEntry[] = [];
  readonly #positions = new Map<string, Position>();
  #latest: Position | undefined;

  constructor(
    items: readonly NavigationItem[],
    private readonly urls: SiteUrls,
  ) {
    this.top = this.#addAll(items, []);
  }

  positionOf(page: string): Position {
    return this.#positions.get(page) ?? { trail: [] };
  }

  #addAll(items: readonly NavigationItem[], above: MenuEntry[]): MenuEntry[] {
    return items.flatMap((item) => (isVisible(item) ? this.#add(item, above) : this.#hide(item, above)));
  }

  #add({ title, page, children }: NavigationItem, above: MenuEntry[]): MenuEntry {
    const address = page === undefined ? undefined : this.urls.address({ page });
    const entry: MenuEntry = { order: this.entries.length, title, address, children: [] };
    const trail = [...above, entry];
    this.entries.push(entry);
    if (page !== undefined && !this.#positions.get(page)?.current) {
      const position = { trail, current: entry, previous: this.#latest?.current };
      if (this.#latest) this.#latest.next = entry;
      this.#latest = position;
      this.#positions.set(page, position);
    }
    entry.children = this.#addAll(children, trail);
    return entry;
  }

  #hide({ page, children }: NavigationItem, trail: MenuEntry[]): [] {
    if (page !== undefined && !this.#positions.has(page)) this.#positions.set(page, { trail });
    for (const child of children) this.#hide(child, trail);
    return [];
  }
}
