import type { Layout } from "../../../model/layout.js";
import { escapeHtml } from "../../code/escape.js";
import type { Contents } from "./contents.js";
import { indexOfOrder, type MenuEntry, type MenuView, menuItems } from "./menu.js";
import type { Navigation, Position } from "./navigation.js";

/** Up to this many entries, every page carries the whole menu. */
export const MOST_FOR_WHOLE_MENU = 60;
/** The top groups start open, if that shows no more than this many. */
const MOST_FOR_OPEN_GROUPS = 28;
/** In a larger site a page carries only its own branch, and of each list this many neighbours. */
const MOST_NEIGHBOURS = 21;

function wholeMenu({ top }: Navigation, { trail, current }: Position, root: string): string {
  const shown = top.reduce((count, { children }) => count + 1 + children.length, 0);
  const view: MenuView = {
    root,
    current,
    isOpen: (group) => trail.includes(group) || (shown <= MOST_FOR_OPEN_GROUPS && top.includes(group)),
    itemsOf: (group) => menuItems(group.children, view),
  };
  return menuItems(top, view);
}

function branchMenu(
  { top }: Navigation,
  { trail, current }: Position,
  root: string,
  contents: Contents,
): string {
  // Without JavaScript this leads to the contents. With it, the entries take the link's place.
  const more = (entries: readonly MenuEntry[], from: number, to: number, word: string): string => {
    const first = entries[from];
    if (!first || from >= to) return "";
    const href = escapeHtml(root + contents.addressOf(first));
    return `<li><a class="more" href="${href}" data-entries="${first.order}+${to - from}">Show ${to - from}${word}</a></li>`;
  };
  const neighbours = (entries: readonly MenuEntry[]): string => {
    const middle = indexOfOrder(entries, trail.at(-1)?.order ?? 0);
    const from = Math.max(0, Math.min(middle - (MOST_NEIGHBOURS >> 1), entries.length - MOST_NEIGHBOURS));
    const to = from + MOST_NEIGHBOURS;
    const items = menuItems(entries.slice(from, to), view);
    return more(entries, 0, from, " earlier") + items + more(entries, to, entries.length, " more");
  };
  const view: MenuView = {
    root,
    current,
    isOpen: (group) => trail.includes(group),
    itemsOf: (group) =>
      trail.includes(group) ? neighbours(group.children) : more(group.children, 0, group.children.length, ""),
  };
  return neighbours(top);
}

/** `contents` is there for a site with too many entries for the whole menu. */
export function sidebar(
  navigation: Navigation,
  position: Position,
  root: string,
  contents?: Contents,
  externalLinks: Layout["externalLinks"] = [],
): string {
  const items = contents
    ? branchMenu(navigation, position, root, contents)
    : wholeMenu(navigation, position, root);
  const others = externalLinks
    .slice(0, MOST_NEIGHBOURS)
    .map(
      ({ title, url }) => `<li><a class="external" href="${escapeHtml(url)}">${escapeHtml(title)}</a></li>`,
    );
  return `<nav class="sidebar" id="docmend-menu" aria-label="Site" popover><ul>${items}${others.join("")}</ul></nav>\n`;
}
