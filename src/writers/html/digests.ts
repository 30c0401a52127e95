// What a file of the site is made from, in short, so that a rebuild can leave it as it is.
// They cover every field, known or not: one that is added later cannot leave a stale page behind.
import { randomUUID } from "node:crypto";
import type { Nodes } from "mdast";
import type { Page, Site } from "../../model/site.js";
import { digestOf } from "../../project/cache.js";
import { unreadProseOf } from "../../text/markup/unread.js";

const DEEPEST = 1000;

/** A spelling that no other value has. Positions are left out, since no page shows them. */
function spell(value: unknown, depth: number): string {
  if (typeof value === "string") return `${value.length}"${value}`;
  if (value === undefined) return "-";
  if (typeof value !== "object" || value === null)
    return typeof value === "function" ? "()" : `(${String(value)})`;
  if (depth > DEEPEST) throw new RangeError("a value holds itself");
  let spelled = "";
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) spelled += spell(value[at], depth + 1);
    return `[${spelled}]`;
  }
  const fields = value as Record<string, unknown>;
  if (value.constructor !== Object) {
    if (value instanceof Map || value instanceof Set) return spell([...value], depth + 1);
    if (value instanceof RegExp || value instanceof Date) return spell(String(value), depth);
  }
  // These come first, since the cache does not keep their place among the fields.
  const unread = unreadProseOf(value as Nodes);
  const children = unread
    ? `<${unread.syntax}>${spell(unread.source, depth)}`
    : spell(fields.children, depth + 1);
  spelled = spell(fields.type, depth + 1) + spell(fields.value, depth + 1) + children;
  for (const key in fields) {
    if (key === "type" || key === "value" || key === "children" || key === "position") continue;
    if (fields[key] !== undefined) spelled += key + spell(fields[key], depth + 1);
  }
  return `{${spelled}}`;
}

function digestOfValue(value: unknown): string {
  try {
    return digestOf(spell(value, 0));
  } catch {
    // A plugin can put anything in a tree. Such a page is written every time.
    return randomUUID();
  }
}

export const digestOfPage = (page: Page): string => digestOfValue(page);

/** All that pages share. `more` is what the writer has worked out for them. */
export function digestOfSite({ pages, files, inventory: _inventory, ...rest }: Site, more: unknown): string {
  return digestOfValue([rest, pages.map(({ path }) => path), files.map(({ path }) => path), more]);
}
