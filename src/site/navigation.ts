import { posix } from "node:path";
import { groupBy } from "../base/collections.js";
import { withoutEnding } from "../base/paths.js";
import { capitalized } from "../base/words.js";
import type { PageEntry } from "../model/config/schema.js";
import type { NavigationItem } from "../model/site.js";
import { startOf } from "../text/source-file.js";
import { byKeys } from "./blocks/order.js";
import type { SiteContext } from "./context.js";
import type { PageDraft } from "./draft.js";

type Pages = ReadonlyMap<string, PageDraft>;

/** "getting-started" as "Getting started". */
export const titleFromName = (name: string): string =>
  capitalized(
    name
      .replace(/^\d{1,3}[-_. ]+(?=\p{L})/u, "")
      .replace(/[-_]+/g, " ")
      .trim() || name,
  );

/** The page that stands for a folder, among the names in it. */
export const indexAmong = (names: readonly string[]): string | undefined =>
  names.find((name) => !name.endsWith("/") && withoutEnding(name) === "index") ??
  names.find((name) => /^readme\.[a-z]+$/i.test(name));

/** A title is empty until the page's own is known. */
const itemFor = (page: string, title = ""): NavigationItem => ({ title, page, children: [] });

/** The items of the folder `prefix`, which holds `paths`; its index comes first. Numbers sort by their value. */
function folderItems(
  prefix: string,
  paths: readonly string[],
  pages: Pages,
): { index?: NavigationItem; items: NavigationItem[] } {
  const entries = groupBy(paths, (path) => {
    const slash = path.indexOf("/", prefix.length);
    return path.slice(prefix.length, slash < 0 ? undefined : slash + 1);
  });
  const index = indexAmong([...entries.keys()]);
  if (index !== undefined) entries.delete(index);
  const ranked = Array.from(entries, ([name, below]) => {
    const inner = name.endsWith("/") ? folderItems(prefix + name, below, pages) : undefined;
    const item: NavigationItem = inner
      ? { title: titleFromName(name.slice(0, -1)), ...inner.index, children: inner.items }
      : itemFor(prefix + name);
    const { order, hidden } = pages.get(item.page ?? "")?.frontMatter ?? {};
    if (hidden === true) item.hidden = true;
    const sortable = (inner ? name : withoutEnding(name))
      .toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(12, "0"));
    return { item, keys: [typeof order === "number" ? order : Number.POSITIVE_INFINITY, sortable] };
  });
  const items = ranked.sort((a, b) => byKeys(a.keys, b.keys)).map(({ item }) => item);
  return { index: index === undefined ? undefined : itemFor(prefix + index), items };
}

function configuredItems(
  entries: readonly PageEntry[],
  key: readonly PropertyKey[],
  pages: Pages,
  context: SiteContext,
): NavigationItem[] {
  const item = (written: string, title: string | undefined, at: readonly PropertyKey[]): NavigationItem[] => {
    const path = posix.normalize(written.replaceAll("\\", "/"));
    if (pages.has(path)) return [itemFor(path, title)];
    // A generator's menu may list a page that `exclude` leaves out.
    if (context.project.dialect.layout && context.files.spellingOf(posix.join(context.files.top, path)))
      return [];
    context.findings.report({
      rule: "navigation",
      severity: "error",
      message: `pages lists ${written}, which is not a page in ${context.files.top || "the project"}`,
      help: context.hints.suggest(
        path,
        pages.keys(),
        "Write its path from the source folder, or remove the entry.",
      ),
      ...context.project.locateConfig(at),
    });
    return [];
  };
  return entries.flatMap((entry, index): NavigationItem[] => {
    const at = [...key, index];
    if (typeof entry === "string") return item(entry, undefined, at);
    if (typeof entry.page === "string") {
      const title = typeof entry.title === "string" ? entry.title : undefined;
      return item(entry.page, title, [...at, "page"]).map((found) =>
        entry.hidden ? { ...found, hidden: true } : found,
      );
    }
    return Object.entries(entry).flatMap(([title, value]) => {
      if (!Array.isArray(value)) return item(String(value), title, [...at, title]);
      const children = configuredItems(value, [...at, title], pages, context);
      return children.length > 0 ? [{ title, children }] : [];
    });
  });
}

/** Each item with its depth, from 1, in reading order. */
export function flatten(
  items: readonly NavigationItem[],
  depth = 1,
): { item: NavigationItem; depth: number }[] {
  return items.flatMap((item) => [{ item, depth }, ...flatten(item.children, depth + 1)]);
}

/** The navigation from `pages`, or else from the folders. Every page is in it, if only as a hidden item. */
export function navigationOf(pages: Pages, context: SiteContext): NavigationItem[] {
  const { config, files } = context.project;
  if (!config.pages?.length) {
    const { index, items } = folderItems("", [...pages.keys()], pages);
    for (const item of items) {
      const page = flatten([item]).find((each) => each.item.page)?.item.page;
      item.title = context.project.dialect.layout?.folderTitles?.get(page?.split("/")[0] ?? "") ?? item.title;
    }
    return index ? [index, ...items] : items;
  }
  const items = configuredItems(config.pages, ["pages"], pages, context);
  const listed = new Set(flatten(items).map(({ item }) => item.page));
  const front = indexAmong([...pages.keys()]);
  for (const { path, file, frontMatter } of pages.values()) {
    if (listed.has(path)) continue;
    items[path === front ? "unshift" : "push"]({ ...itemFor(path), hidden: true });
    // The site's name leads to the front page.
    // Other generators build such a page without a word.
    if (context.project.dialect.layout) continue;
    if (path === front || frontMatter.hidden === true || files.sourceFolder === undefined) continue;
    context.findings.report({
      rule: "navigation",
      severity: "warning",
      cause: "unlisted page",
      message: `${path} is not in pages, so no menu leads to it`,
      help: `List it, as { page: ${path}, hidden: true } if that is meant, or add it to \`exclude\`.`,
      ...startOf(file),
    });
  }
  return items;
}
