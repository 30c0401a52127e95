import type { Root, RootContent } from "mdast";
import { capitalized } from "../base/words.js";
import type { ListedItem } from "../model/api.js";
import type { ApiRequest, DocstringNode } from "../model/nodes.js";
import { readMarkup } from "../project/documents.js";
import { Slugger } from "../text/markup/slugs.js";
import { walk } from "../text/markup/walk.js";
import { type Entry, keyOf } from "./catalog.js";
import { findUnrendered } from "./checks/foreign-syntax.js";
import type { SiteContext } from "./context.js";
import type { PageDraft, Placed } from "./draft.js";
import { type Passage, report, type Spot, UNHEARD } from "./passage.js";
import { scan } from "./scan.js";
import { lenientSpot } from "./tool-links.js";

/** The anchors of a docstring's headings start with its name, and so do its own links to them. */
function nameHeadings(tree: Root, name: string, { dialect: { slugs } }: Passage): void {
  const taken = new Set<string>();
  const slugger = new Slugger(slugs, taken);
  walk(tree, (node) => {
    if (node.type === "admonition" && node.id !== undefined) node.id = `${name}--${node.id}`;
    if (node.type === "heading" && node.depth < 6)
      node.data = {
        ...node.data,
        customId: `${name}--${slugger.claim(node.data?.customId ?? slugs.of(node))}`,
      };
  });
  walk(tree, (node) => {
    if (node.type === "link" && node.url.startsWith("#") && taken.has(node.url.slice(1)))
      node.url = `#${name}--${node.url.slice(1)}`;
  });
}

async function contentOf(
  { docstring }: ListedItem,
  isRepeat: boolean,
  spot: Spot,
  draft: PageDraft,
  context: SiteContext,
): Promise<RootContent[]> {
  const { findings, dialect } = spot.passage;
  const { text, tree } = await readMarkup(docstring.text, ".md", context.project, findings);
  const passage: Passage = { text, markdown: true, docstring, includedAt: spot, findings, dialect };
  if (!isRepeat) nameHeadings(tree, docstring.name, passage);
  if (findings !== UNHEARD) findUnrendered(tree, passage, context.unrendered);
  const outer = draft.meta;
  draft.included.push({ tree, passage });
  draft.meta = { CurrentModule: docstring.module, Language: docstring.language };
  scan(tree, { passage, start: 0, end: 0 }, draft, context);
  draft.meta = outer;
  return draft.blocksOf(tree);
}

async function nodesOf(
  item: ListedItem,
  spot: Spot,
  draft: PageDraft,
  context: SiteContext,
): Promise<RootContent[]> {
  const { catalog, repository } = context;
  const { name, kind, label = kind, language, signatures, definition } = item.docstring;
  const id = draft.ids.has(name) ? undefined : name;
  draft.ids.add(name);
  const children = (await contentOf(
    item,
    id === undefined,
    spot,
    draft,
    context,
  )) as DocstringNode["children"];
  const anchors = (item.anchors ?? []).filter((anchor) => !draft.ids.has(anchor) && draft.ids.add(anchor));
  if (anchors.length > 0)
    children.unshift({
      type: "box",
      tag: "div",
      children: anchors.map((anchor) => ({ type: "box", tag: "div", children: [], data: { anchor } })),
    });
  const node: DocstringNode = {
    type: "docstring",
    ...{ id, name, kind, language, signatures, children },
    label: capitalized(label),
    get sourceUrl() {
      return spot.passage.findings === UNHEARD ? undefined : repository.sourceUrl(definition);
    },
  };
  const entry: Entry = {
    docstrings: [item.docstring, ...item.covers],
    key: keyOf(item.docstring),
    anchor: name,
    draft,
    spot,
    canonical: true,
    node,
  };
  const addName = (alias: string, anchor: string) =>
    catalog.repeats.push({
      ...entry,
      canonical: false,
      node: { ...node, name: alias, id: anchor, sourceUrl: undefined },
    });
  if (id !== undefined && !catalog.entries.has(entry.key)) {
    catalog.addEntry(entry);
    for (const alias of item.aliases) addName(alias, id);
  }
  for (const parameter of anchors.filter((each) => each.endsWith(")")))
    for (const alias of [name, ...item.aliases]) addName(alias + parameter.slice(name.length), parameter);
  for (const docstring of item.covers) catalog.shown.add(docstring);
  if (!item.isBare) return [node];
  return id === undefined
    ? children
    : [{ type: "paragraph", children: [{ type: "anchor", id, children: [] }] }, ...children];
}

async function expand(
  placed: Placed<ApiRequest>,
  draft: PageDraft,
  context: SiteContext,
): Promise<RootContent[]> {
  const { name, language = draft.dialect.api?.language ?? "", options } = placed.node;
  const spot = lenientSpot(placed.spot, context.project.conventions);
  const api = await context.apis.of(language);
  const listing = await api?.list?.(name, { ...draft.dialect.api?.options, ...options });
  if (listing && "items" in listing) {
    const nodes: RootContent[][] = [];
    // A fault in another project's docstring is not for this one to mend.
    const heard = listing.isInstalled ? { ...spot, passage: { ...spot.passage, findings: UNHEARD } } : spot;
    for (const item of listing.items) nodes.push(await nodesOf(item, heard, draft, context));
    return nodes.flat();
  }
  context.unlisted.push(name);
  if (listing && "missing" in listing) {
    const help = context.hints.suggest(
      name,
      context.apis.namesLike(name),
      "Write its full name, or add its file to `code` in docmend.yml.",
    );
    report(spot, { rule: "docs-block", message: `${name} is not defined in the project's source`, help });
  } else {
    const place = spot.passage.text.locate(spot);
    context.unrendered.add({
      kind: !api?.list
        ? `docstrings for the handler "${language}"`
        : name.includes("-")
          ? "the ::: blocks of other extensions"
          : "the docstrings of packages that are not installed",
      effect: "they are left out",
      example: name,
      place,
    });
  }
  const words = [
    { type: "inlineCode" as const, value: name },
    { type: "text" as const, value: " was not found when this site was built." },
  ];
  return [
    {
      type: "admonition",
      kind: "warning",
      title: "Docstring not shown",
      children: [{ type: "paragraph", children: words }],
    },
  ];
}

/** Puts docstrings in the place of each `::: name`. They take their anchors before the page's headings do. */
export async function expandApiRequests(pages: readonly PageDraft[], context: SiteContext): Promise<void> {
  for (const draft of pages)
    for (const request of draft.requests) draft.replace(request, await expand(request, draft, context));
}
