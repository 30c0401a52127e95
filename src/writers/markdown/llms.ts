import type { ListItem, PhrasingContent, Root, RootContent } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import type { NavigationItem, Page, Site } from "../../model/site.js";
import { encodePath } from "../../site/urls.js";

const LONGEST_SUMMARY = 200;

const words = (value: string): PhrasingContent[] => [{ type: "text", value: value.replace(/\s+/g, " ") }];

/** The page's description, or else the first sentence of its opening text. */
function summaryOf({ description, tree }: Page): string {
  if (description) return description;
  const opening = tree.children.slice(0, 4).filter((node) => node.type === "paragraph");
  const texts = opening.map((node) => textOf(node, { includeImageAlt: false, includeHtml: false }).trim());
  const text = texts.find(Boolean) ?? "";
  const [sentence = ""] = text.slice(0, LONGEST_SUMMARY + 1).split(/(?<=[\w)]{2}[.!?])\s/, 1);
  return sentence.length > LONGEST_SUMMARY ? `${sentence.replace(/\s\S{0,40}$/, "")}…` : sentence;
}

function entry(page: Page): ListItem {
  const summary = summaryOf(page);
  const link: PhrasingContent = { type: "link", url: encodePath(page.path), children: words(page.title) };
  const children = [link, ...(summary ? words(`: ${summary}`) : [])];
  return { type: "listItem", spread: false, children: [{ type: "paragraph", children }] };
}

const shownPages = ({ page, hidden, children }: NavigationItem): string[] =>
  hidden ? [] : [...(page === undefined ? [] : [page]), ...children.flatMap(shownPages)];

/** The index that llmstxt.org describes: a section for each group, and "Optional" for pages in no menu. */
export function llmsIndex({ config, pages, navigation }: Site): Root {
  const sectionOf = new Map(
    navigation.flatMap((item) =>
      shownPages(item).map((page) => [page, item.children.length > 0 ? item.title : "Docs"]),
    ),
  );
  const sections = new Map<string, ListItem[]>(Array.from(sectionOf.values(), (title) => [title, []]));
  if (!sections.has("Optional")) sections.set("Optional", []);
  for (const page of pages) sections.get(sectionOf.get(page.path) ?? "Optional")?.push(entry(page));

  const summary = pages[0] && summaryOf(pages[0]);
  const children: RootContent[] = [{ type: "heading", depth: 1, children: words(config.sitename) }];
  if (summary)
    children.push({ type: "blockquote", children: [{ type: "paragraph", children: words(summary) }] });
  for (const [title, items] of sections) {
    if (items.length === 0) continue;
    children.push(
      { type: "heading", depth: 2, children: words(title) },
      { type: "list", spread: false, children: items },
    );
  }
  return { type: "root", children };
}
