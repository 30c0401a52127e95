import { indexOfOrder, type MenuEntry, type MenuView, menuItems } from "../layout/menu.js";
import { one, reveal } from "./dom.js";
import { load, root } from "./load.js";
import { recall, remember } from "./storage.js";

const view: MenuView = { root, isOpen: () => false, itemsOf: (group) => menuItems(group.children, view) };

/** `count` neighbours, from the entry with this order. */
function entriesFrom(entries: readonly MenuEntry[], order: number, count: number): MenuEntry[] {
  const at = indexOfOrder(entries, order);
  const entry = entries[at];
  if (!entry) return [];
  return entry.order === order ? entries.slice(at, at + count) : entriesFrom(entry.children, order, count);
}

/** Puts the entries that a "Show more" link stands for in its place, and returns the first. */
async function expand(link: HTMLAnchorElement): Promise<Element | null> {
  const [order = 0, count = 0] = link.dataset.entries?.split("+").map(Number) ?? [];
  const entries = entriesFrom(await load<MenuEntry[]>("docmend-menu.js"), order, count);
  const item = link.parentElement;
  if (!item?.isConnected) return null;
  item.insertAdjacentHTML("afterend", menuItems(entries, view));
  const first = item.nextElementSibling;
  item.remove();
  return first;
}

export function setUpSidebar(): void {
  const sidebar = one("#docmend-menu");
  if (!sidebar) return;
  const showCurrent = (): void => {
    const current = one("[aria-current]", sidebar);
    if (current) reveal(current, sidebar);
  };
  // After a click in the menu, the next page's menu is where this one was.
  sidebar.scrollTop = Number(recall("menu-scroll"));
  remember("menu-scroll", "");
  sidebar.addEventListener("click", () => remember("menu-scroll", String(sidebar.scrollTop)));
  showCurrent();
  sidebar.addEventListener("toggle", showCurrent);

  sidebar.addEventListener("click", (event) => {
    const target = event.target as HTMLElement;
    // Where the menu cannot be loaded, the link still leads to the list of all pages.
    if (target.localName === "summary") {
      const link = one<HTMLAnchorElement>(
        ":scope > ul > :only-child > .more",
        target.parentElement ?? target,
      );
      if (link) expand(link).catch(() => {});
    } else if (
      target instanceof HTMLAnchorElement &&
      target.matches(".more") &&
      !event.ctrlKey &&
      !event.metaKey
    ) {
      event.preventDefault();
      expand(target).then(
        (first) => first && one("a, summary", first)?.focus({ preventScroll: true }),
        () => location.assign(target.href),
      );
    }
  });
}
