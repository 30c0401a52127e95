import type { RootContent } from "mdast";
import { addTo } from "../../base/collections.js";
import { withoutEnding } from "../../base/paths.js";
import { capitalized } from "../../base/words.js";
import type { Docstring, Found } from "../../model/api.js";
import type { DocstringNode } from "../../model/nodes.js";
import { reportRefusal } from "../../text/markup/refusal.js";
import { labelOf } from "../../text/markup/slugs.js";
import { type Entry, keyOf } from "../catalog.js";
import type { SiteContext } from "../context.js";
import type { Block, Draft, PageDraft } from "../draft.js";
import { type Passage, placeOf, report, type Spot } from "../passage.js";
import { scan } from "../scan.js";
import { groupByKey, readAutodocsBlock } from "./autodocs.js";
import { readDocsBlock } from "./docs.js";
import type { Request } from "./requests.js";

interface Plan {
  draft: PageDraft;
  block: Block;
  canonical: boolean;
  /** Each request, and the entries that it is granted. */
  items: { request: Request; entries: Entry[] }[];
}

/** Parses a docstring and scans it into a draft, with its own module in force. */
export async function scanDocstring(
  docstring: Docstring,
  draft: Draft,
  includedAt: Spot | undefined,
  context: SiteContext,
): Promise<RootContent[]> {
  const { text, markdown, module, language } = docstring;
  const { findings, project } = context;
  const passage: Passage = {
    text,
    markdown,
    docstring,
    includedAt,
    findings,
    dialect: project.dialect,
  };
  const tree = await docstring.parse();
  reportRefusal(tree, text, findings);
  const outer = draft.meta;
  draft.included.push({ tree, passage });
  draft.meta = { CurrentModule: module, Language: language };
  scan(tree, { passage, start: 0, end: 0 }, draft, context);
  draft.meta = outer;
  return draft.blocksOf(tree);
}

/** The entry for what was found; none if another place has it already. */
function grant(
  lookup: Found,
  spot: Spot,
  plan: Plan,
  quietly: boolean,
  { catalog, repository, project }: SiteContext,
): Entry[] {
  const [first, ...rest] = lookup.found;
  if (!first) return [];
  const { draft, block, canonical } = plan;
  const key = keyOf(first, lookup.key);
  const earlier = canonical ? catalog.entries.get(key) : undefined;
  if (earlier && !quietly) {
    report(spot, {
      rule: "duplicate-docstring",
      message: `the docstring of ${first.name} is included twice`,
      help: `Remove one, or open this block with "${block.fence.tag}; canonical=false".`,
      related: [placeOf(earlier.spot, "first included here")],
    });
  }
  if (earlier) return [];
  const node: DocstringNode = {
    type: "docstring",
    name: first.name,
    kind: first.kind,
    label: capitalized(lookup.label ?? first.label ?? first.kind),
    language: first.language,
    signatures: [...new Set(lookup.found.flatMap(({ signatures }) => signatures))],
    signatureTag: project.languages.named(first.language)?.presentation?.signatureTag,
    get sourceUrl() {
      return repository.sourceUrl(first.definition);
    },
    ...(block.meta.CollapsedDocStrings && { collapsed: true }),
    children: [],
    position: block.node.position,
  };
  // Documenter tells a repeat from the original by the name of its page.
  const suffix = canonical ? "" : `-${labelOf(withoutEnding(draft.path)).replaceAll("/", "-")}`;
  const anchor = (lookup.anchor ?? first.anchor ?? first.name) + suffix;
  const entry: Entry = { docstrings: [first, ...rest], key, anchor, draft, spot, canonical, node };
  if (canonical) catalog.addEntry(entry);
  else catalog.repeats.push(entry);
  if (canonical) for (const docstring of lookup.covers ?? []) catalog.covered.add(docstring);
  return [entry];
}

/** The public members of each class, by the class's language and name. */
async function membersByOwner(context: SiteContext): Promise<Map<string, Docstring[]>> {
  const members = new Map<string, Docstring[]>();
  for (const language of context.apis.paths.keys()) {
    const api = context.apis.isRead(language) ? await context.apis.of(language) : undefined;
    for (const docstring of api?.docstrings ?? []) {
      const owner = `${language} ${docstring.memberOf}`;
      if (docstring.memberOf && docstring.exported) addTo(members, owner, docstring);
    }
  }
  return members;
}

/** What is asked for by name comes first, then what a doubtful block may want, then the members of classes. */
async function grantAll(plans: readonly Plan[], context: SiteContext): Promise<void> {
  const items = plans.flatMap((plan) =>
    plan.items.flatMap(({ request, entries }) =>
      "lookup" in request ? [{ plan, entries, ...request }] : [],
    ),
  );
  for (const wanted of [false, true])
    for (const { plan, entries, lookup, spot, doubtful = false } of items)
      if (doubtful === wanted) entries.push(...grant(lookup, spot, plan, doubtful, context));

  const members = await membersByOwner(context);
  for (const { plan, entries, spot, withMembers } of items) {
    // The list grows as it is read, which brings the members of inner classes too.
    for (const { docstrings } of withMembers ? entries : []) {
      const { language, name } = docstrings[0];
      const own = members.get(`${language} ${name}`)?.filter((member) => member.name !== name) ?? [];
      for (const found of groupByKey(own)) entries.push(...grant({ found }, spot, plan, true, context));
    }
  }
}

/** Marks the indented blocks that come first or start with the name. */
function markWrittenSignatures({ name, children }: DocstringNode): void {
  const starts = [name, name.slice(name.lastIndexOf(".") + 1)].map((start) => `${start}(`);
  for (const [at, child] of children.entries())
    if (
      child.type === "code" &&
      !child.lang &&
      (at === 0 || starts.some((start) => child.value.startsWith(start)))
    )
      child.data = { ...child.data, signature: true };
}

async function fill({ docstrings, draft, spot, node }: Entry, context: SiteContext): Promise<void> {
  const parts: RootContent[][] = [];
  for (const docstring of docstrings) {
    context.catalog.shown.add(docstring);
    parts.push(await scanDocstring(docstring, draft, spot, context));
  }
  node.children = parts.flat() as DocstringNode["children"];
  if (context.project.languages.named(node.language)?.presentation?.writtenSignatures)
    markWrittenSignatures(node);
}

/** Expands the `@docs` and `@autodocs` blocks of all pages, and returns each page's entries in order. */
export async function expandDocstrings(
  pages: readonly PageDraft[],
  context: SiteContext,
): Promise<Map<Draft, Entry[]>> {
  const plans: Plan[] = [];
  for (const draft of pages) {
    for (const block of draft.blocks) {
      const { tag, info } = block.fence;
      if (tag !== "@docs" && tag !== "@autodocs") continue;
      const requests = await (tag === "@docs" ? readDocsBlock : readAutodocsBlock)(block, draft, context);
      const canonical = !/\bcanonical\s*=\s*false\b/.test(info.text);
      plans.push({ draft, block, canonical, items: requests.map((request) => ({ request, entries: [] })) });
    }
  }
  await grantAll(plans, context);

  const byPage = new Map<Draft, Entry[]>();
  for (const { draft, block, items } of plans) {
    const own = byPage.get(draft) ?? [];
    byPage.set(draft, own);
    for (const entry of items.flatMap(({ entries }) => entries)) {
      await fill(entry, context);
      own.push(entry);
    }
    const nodes = items.flatMap(({ request, entries }) =>
      "placeholder" in request ? request.placeholder : entries.map(({ node }) => node),
    );
    draft.replace(block, nodes);
  }
  return byPage;
}
