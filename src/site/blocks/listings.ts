import { posix } from "node:path";
import type { List, ListItem, PhrasingContent } from "mdast";
import type { Destination } from "../../model/nodes.js";
import { titleOf } from "../../text/markup/slugs.js";
import type { SiteContext } from "../context.js";
import type { Block, PageDraft } from "../draft.js";
import { idOf } from "../ids.js";
import { report } from "../passage.js";
import { byKeys, DEFAULT_ORDER, rankIn, readOrder } from "./order.js";
import { Settings } from "./settings.js";

export interface Line {
  depth: number;
  label: PhrasingContent;
  destination: Destination;
}

/** A list of links, nested by depth. */
export function linkList(lines: readonly Line[]): List[] {
  const newList = (): List => ({ type: "list", ordered: false, spread: false, children: [] });
  const top = newList();
  const open: { depth: number; item: ListItem }[] = [];
  for (const { depth, label, destination } of lines) {
    while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
    const outer = open.at(-1)?.item.children;
    if (outer?.length === 1) outer.push(newList());
    const link: PhrasingContent = { type: "link", url: "", data: { destination }, children: [label] };
    const item: ListItem = {
      type: "listItem",
      spread: false,
      children: [{ type: "paragraph", children: [link] }],
    };
    const inner = outer?.[1];
    (inner?.type === "list" ? inner : top).children.push(item);
    open.push({ depth, item });
  }
  return lines.length > 0 ? [top] : [];
}

type Pages = ReadonlyMap<string, PageDraft>;

/** The pages that `Pages` names, from the folder of the page that holds the block. Undefined for all. */
function chosenPages(
  settings: Settings,
  draft: PageDraft,
  pages: Pages,
  context: SiteContext,
): PageDraft[] | undefined {
  const written = settings.list("Pages", "strings", settings.syntax.readText);
  if (!written?.length) return undefined;
  const folder = posix.dirname(draft.path);
  return written.flatMap((item) => {
    const page = pages.get(posix.join(folder, item.text)) ?? pages.get(posix.normalize(item.text));
    if (page) return [page];
    if (context.generated.mayBe(posix.join(context.files.top, folder, item.text))) return [];
    const closest = context.hints.nearest(posix.join(folder, item.text), pages.keys());
    report(settings.spotOf(item), {
      rule: "block-setting",
      // Documenter passes over it, so its sites have lived with such entries.
      severity: draft.dialect.runsCode ? "warning" : "error",
      message: `there is no page ${item.text}`,
      help: closest
        ? `The closest is "${posix.relative(`/${folder}`, `/${closest}`)}".`
        : "Write its path from this page's folder.",
    });
    return [];
  });
}

function readDepth(expression: string): [number, number] | undefined {
  const [, first, last] = /^(?:(\d+) *: *)?(\d+)$/.exec(expression) ?? [];
  return last === undefined ? undefined : [Number(first ?? 1), Number(last)];
}

function contents(block: Block, draft: PageDraft, pages: Pages, context: SiteContext): Line[] {
  const settings = new Settings(block, ["Pages", "Depth"], context.project.settingsSyntax);
  const [least, most] = settings.value("Depth", "a number, or a range such as 2:3", readDepth) ?? [1, 2];
  return (chosenPages(settings, draft, pages, context) ?? [...pages.values()]).flatMap(({ path, targets }) =>
    targets.flatMap((target): Line[] => {
      const { node, inOutline } = target;
      if (!inOutline || node.type !== "heading" || node.depth < least || node.depth > most) return [];
      const [only, second] = node.children;
      const type = only?.type === "inlineCode" && !second ? "inlineCode" : "text";
      return [
        {
          depth: node.depth,
          label: { type, value: titleOf(node) },
          destination: { page: path, anchor: idOf(target) },
        },
      ];
    }),
  );
}

function index(block: Block, draft: PageDraft, pages: Pages, context: SiteContext): Line[] {
  const settings = new Settings(block, ["Pages", "Modules", "Order"], context.project.settingsSyntax);
  const chosen = chosenPages(settings, draft, pages, context);
  const modules =
    settings.list("Modules", "modules", settings.syntax.readName)?.map(({ text }) => `.${text}`) ?? [];
  const order = readOrder(settings) ?? DEFAULT_ORDER;
  const ranked = [...context.catalog.entries.values()].flatMap(
    ({ draft: home, node, docstrings: [first] }) => {
      const page = chosen ? chosen.indexOf(home) : 0;
      const module = modules.length > 0 ? modules.findIndex((name) => `.${first.module}`.endsWith(name)) : 0;
      const keys = [page, module, rankIn(order, first.kind), node.name];
      const line: Line = {
        depth: 1,
        label: { type: "inlineCode", value: node.name },
        destination: { page: home.path, anchor: node.id },
      };
      return keys.includes(-1) ? [] : [{ keys, line }];
    },
  );
  return ranked.sort((a, b) => byKeys(a.keys, b.keys)).map(({ line }) => line);
}

/** Expands `@contents` and `@index`. `pages` are in reading order, and have their ids. */
export function expandListings(pages: Pages, context: SiteContext): void {
  for (const draft of pages.values()) {
    for (const block of draft.blocks) {
      const list =
        block.fence.tag === "@contents" ? contents : block.fence.tag === "@index" ? index : undefined;
      if (list) draft.replace(block, linkList(list(block, draft, pages, context)));
    }
  }
}
