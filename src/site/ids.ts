import type { Html } from "mdast";
import type { Admonition } from "../model/nodes.js";
import { labelOf, markedText, SLUG_STYLES, Slugger, type SlugStyle, titleOf } from "../text/markup/slugs.js";
import { walk } from "../text/markup/walk.js";
import type { Entry } from "./catalog.js";
import type { SiteContext } from "./context.js";
import type { Draft, Target } from "./draft.js";
import { placeOf, report, type Spot } from "./passage.js";
import { attributesIn } from "./raw-html.js";

export const idOf = ({ node }: Target): string => (node.type === "anchor" ? node.id : (node.data?.id ?? ""));

function setId({ node }: Target, id: string): void {
  if (node.type === "anchor") node.id = id;
  else node.data = { ...node.data, id };
}

function reportDuplicate(id: string, spot: Spot, first: Spot): void {
  // A docstring that two pages show holds its ids once.
  if (
    spot.passage.docstring &&
    spot.passage.docstring === first.passage.docstring &&
    spot.start === first.start
  )
    return;
  report(spot, {
    rule: "duplicate-id",
    cause: id,
    message: `the id "${id}" is used twice`,
    help: "Rename one of them.",
    related: [placeOf(first, "first used here")],
  });
}

function register(target: Target, page: string, { catalog, tolerated }: SiteContext): void {
  const { node, spot, name, inOutline } = target;
  if (name === undefined && !inOutline) return;
  const label = labelOf(name ?? markedText(node));
  const first = name === undefined ? undefined : catalog.labels.get(label)?.[0];
  if (first?.explicit) reportDuplicate(label, spot, first.spot);
  const entry = { page, id: idOf(target), title: titleOf(node), spot, explicit: name !== undefined };
  // Where a second id is no error, a reference to it is.
  if (first?.explicit && !spot.passage.docstring && tolerated.has("duplicate-id"))
    catalog.labels.get(label)?.push(entry);
  else if (label !== "") catalog.addLabel(label, entry);
}

/** GitHub gives an anchor to a heading in HTML too, with a dash for each space even at its ends. */
async function anchorHtmlHeadings(node: Html, slugger: Slugger, taken: Set<string>): Promise<void> {
  const { attributesOf, headingsOf } = await import("./html-attributes.js");
  const own = new Set(attributesOf(node.value).flatMap(({ role, value }) => (role === "id" ? [value] : [])));
  const anchors = headingsOf(node.value).flatMap(({ text, offset }) => {
    const slugs = new Set([text, text.trim()].map((value) => SLUG_STYLES.github.of({ type: "text", value })));
    return [...slugs]
      .filter((slug) => /[^-]/.test(slug) && !own.has(slug))
      .map((slug) => ({ offset, id: slugger.claim(slug) }));
  });
  const free = anchors.filter(({ id }) => !taken.has(id) && taken.add(id));
  if (free.length > 0) node.data = { ...node.data, anchors: free };
}

/** A heading also keeps the anchor that it had before docmend read the generator's settings. */
function keepPlainAnchors({ targets, ids }: Draft, slugger: Slugger): void {
  for (const { node, name, customId } of targets) {
    if (node.type !== "heading" || name !== undefined) continue;
    const formerId = slugger.claim(
      (node.data?.plainSlug ?? customId ?? SLUG_STYLES.github.of(node)) || "section",
    );
    if (!ids.has(formerId)) node.data = { ...node.data, formerId };
    ids.add(formerId);
  }
}

/** Without its emoji and icons. */
function tabTitle({ title, children: [first] }: Admonition): string {
  if (first?.type !== "paragraph" || !first.data?.isTitle) return title;
  return titleOf({ ...first, children: first.children.filter(({ data }) => !data?.fromShortcode) });
}

function nameTabs({ tree, dialect: { tabAnchor } }: Draft, slugger: Slugger): void {
  let heading: string | undefined;
  if (tabAnchor)
    walk(tree, (node) => {
      if (node.type === "heading") heading = node.data?.id;
      if (node.type === "admonition" && node.tab) node.id = slugger.claim(tabAnchor(tabTitle(node), heading));
      return node.type !== "paragraph" && node.type !== "docstring";
    });
}

/** Gives anchors to a draft's headings and entries. Those that the author chose come first, and so never move. */
export async function assignIds(
  draft: Draft,
  entries: readonly Entry[],
  context: SiteContext,
): Promise<void> {
  const style = draft.dialect.slugs;
  const slugger = new Slugger(style, draft.ids);
  const customIds = new Map<string, Spot>();
  const automatic: Target[] = [];
  for (const target of draft.targets) {
    const { name, customId, spot } = target;
    const chosen = customId ?? (name === undefined ? undefined : labelOf(name));
    if (chosen === undefined) automatic.push(target);
    else setId(target, slugger.claim(chosen));
    if (customId === undefined) continue;
    const first = customIds.get(customId);
    if (first) reportDuplicate(customId, spot, first);
    else customIds.set(customId, spot);
  }
  for (const target of automatic) setId(target, slugger.claim(style.of(target.node) || "section"));
  for (const { node, anchor, canonical } of entries)
    if (canonical || draft.dialect.anchorsEveryDocstring) node.id = slugger.claim(anchor);
  nameTabs(draft, slugger);
  const plainIds = new Set(draft.dialect.layout ? [] : draft.ids);
  const plain = new Slugger(SLUG_STYLES.github, plainIds);
  const htmlIds: string[] = [];
  for (const { node } of draft.html)
    for (const { role, value } of await attributesIn(node.value)) if (role === "id") htmlIds.push(value);
  for (const id of htmlIds) draft.ids.add(id);
  if (draft.dialect.layout) keepPlainAnchors(draft, plain);
  for (const id of htmlIds) plainIds.add(id);
  for (const { node } of draft.html)
    if (node.type === "html" && draft.dialect.htmlHeadingAnchors && /<h[1-6]/i.test(node.value))
      await anchorHtmlHeadings(node, plain, draft.ids);
  if (draft.path !== undefined) for (const target of draft.targets) register(target, draft.path, context);
}

/** The anchors that another tool would give the draft's headings, each with the one that it has here. */
export function anchorsInStyle(draft: Draft, style: SlugStyle): Map<string, string> {
  const slugger = new Slugger(style, new Set());
  return new Map(draft.targets.map((target) => [slugger.claim(style.of(target.node)), idOf(target)]));
}
