import type { SiteUrls } from "../../../site/urls.js";
import { escapeHtml } from "../../code/escape.js";
import { indexOfOrder, type MenuEntry, menuLink } from "./menu.js";
import type { Navigation } from "./navigation.js";

const ENTRIES_A_PAGE = 150;

/** The whole navigation of a large site, as pages of bounded size. Readers without JavaScript browse these. */
export class Contents {
  /** Paths such as a `Page` has, which no page of the site has. */
  readonly pages: string[];
  readonly #addresses: string[];

  constructor(
    private readonly navigation: Navigation,
    urls: SiteUrls,
    taken: readonly { path: string }[],
  ) {
    let folder = "all-pages";
    while (taken.some(({ path }) => path.toLowerCase().startsWith(folder))) folder = `site-${folder}`;
    const length = Math.ceil(navigation.entries.length / ENTRIES_A_PAGE);
    this.pages = Array.from({ length }, (_, at) => `${folder}/${at === 0 ? "index" : at + 1}.md`);
    this.#addresses = this.pages.map((page) => urls.address({ page }));
  }

  addressOf({ order }: MenuEntry): string {
    return `${this.#addresses[Math.floor(order / ENTRIES_A_PAGE)]}#entry-${order}`;
  }

  titleOf(part: number): string {
    return this.pages.length > 1 ? `All pages, ${part + 1} of ${this.pages.length}` : "All pages";
  }

  /** For the links to the previous and the next part. */
  entryOf(part: number): MenuEntry | undefined {
    const address = this.#addresses[part];
    return address === undefined
      ? undefined
      : { order: part, title: this.titleOf(part), address, children: [] };
  }

  render(part: number, root: string): string {
    const first = part * ENTRIES_A_PAGE;
    const last = first + ENTRIES_A_PAGE - 1;
    const list = (entries: readonly MenuEntry[]): string => {
      const shown = entries.slice(indexOfOrder(entries, first), indexOfOrder(entries, last) + 1);
      const items = shown
        .filter(({ order }) => order <= last)
        .map((entry) => {
          const label = entry.address === undefined ? escapeHtml(entry.title) : menuLink(entry, root);
          return `<li id="entry-${entry.order}">${label}${list(entry.children)}</li>\n`;
        });
      return items.length > 0 ? `<ul>\n${items.join("")}</ul>` : "";
    };
    return `<h1>${this.titleOf(part)}</h1>\n${list(this.navigation.top)}\n`;
  }
}
