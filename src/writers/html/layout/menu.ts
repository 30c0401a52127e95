// The sidebar's markup. The browser uses it too, to fill in what a page of a large site leaves out.
import { lastAtOrBefore } from "../../../text/text.js";
import { escapeHtml } from "../../code/escape.js";

export interface MenuEntry {
  /** Its place in reading order among all entries, from 0. */
  order: number;
  title: string;
  /** Undefined for a bare group. */
  address?: string;
  children: MenuEntry[];
}

export interface MenuView {
  /** See `Place.root`. */
  root: string;
  current?: MenuEntry;
  isOpen(group: MenuEntry): boolean;
  /** The items within a group. */
  itemsOf(group: MenuEntry): string;
}

/** The index of the entry that is, or holds, the one with this order. */
export const indexOfOrder = (entries: readonly MenuEntry[], order: number): number =>
  lastAtOrBefore(entries.length, (at) => entries[at]?.order ?? 0, order);

export function menuLink(entry: MenuEntry, root: string, attributes = ""): string {
  return `<a href="${escapeHtml(root + entry.address || "./")}"${attributes}>${escapeHtml(entry.title)}</a>`;
}

function menuItem(entry: MenuEntry, view: MenuView): string {
  const state = entry === view.current ? ' aria-current="page"' : "";
  const link = entry.address === undefined ? "" : menuLink(entry, view.root, state);
  if (entry.children.length === 0) return `<li>${link}</li>`;
  const title = escapeHtml(entry.title);
  // A link cannot stand inside a summary, so a group with its own page gets a bare arrow beside the link.
  const summary = link ? `<summary aria-label="Pages in ${title}"></summary>` : `<summary>${title}</summary>`;
  const open = view.isOpen(entry) ? " open" : "";
  return `<li class="group">${link}<details${open}>${summary}<ul>${view.itemsOf(entry)}</ul></details></li>`;
}

export const menuItems = (entries: readonly MenuEntry[], view: MenuView): string =>
  entries.map((entry) => menuItem(entry, view)).join("");
