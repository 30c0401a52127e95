import type { Link } from "mdast";
import type { Lookup } from "../model/api.js";
import { hasComputedPages } from "../model/config/dialects.js";
import type { Destination } from "../model/nodes.js";
import { labelOf, markedText, titleOf } from "../text/markup/slugs.js";
import { ambiguity, bareName } from "./blocks/docs.js";
import { type Label, rivalsOf } from "./catalog.js";
import { fixOfTypo } from "./checks/typos.js";
import type { SiteContext } from "./context.js";
import type { Draft, Placed } from "./draft.js";
import { doubt, type Finding, placeOf, report, type Spot } from "./passage.js";

/** What a link names. */
export interface Query {
  text: string;
  /** The name of the heading that it may mean. */
  label: string;
  /** `code`: the link's text, in backticks. `title`: quoted, or words. `name`: one word, which may be either. */
  form: "code" | "title" | "name";
}

const rule = "reference";

/** `target` is what follows `@ref`; without one, the link's text is the target. */
export function queryOf(node: Link, target: string): Query {
  const quoted = /^"(.+)"$/s.exec(target)?.[1];
  if (quoted !== undefined) return { text: quoted, label: labelOf(quoted), form: "title" };
  const code = /^`(.+)`$/s.exec(target)?.[1];
  if (target !== "") return { text: code ?? target, label: labelOf(target), form: code ? "code" : "name" };
  const [first, second] = node.children;
  if (first?.type === "inlineCode" && !second) return { text: first.value, label: first.value, form: "code" };
  const text = titleOf(node);
  return {
    text,
    label: labelOf(node.children.map(markedText).join("")),
    form: text.includes(" ") ? "title" : "name",
  };
}

function reportAmbiguous({ text }: Query, labels: readonly Label[], spot: Spot): void {
  const places = labels.slice(0, 10).map((label) => placeOf(label.spot, "a heading with this title"));
  const more = labels.length > places.length ? ` and ${labels.length - places.length} more` : "";
  report(spot, {
    rule,
    message: `"${text}" is ambiguous: it is the heading at ${places.map(({ file, line }) => `${file}:${line}`).join(" and at ")}${more}`,
    help: `Write the one that you mean as [${text}](@id some-name), and link to it with (@ref some-name).`,
    related: places,
  });
}

function* titles({ catalog }: SiteContext): Iterable<string> {
  for (const [name, [label]] of catalog.labels) yield label?.explicit ? name : (label?.title ?? name);
}

function unresolved(query: Query, lookup: Lookup, spot: Spot, context: SiteContext): Finding {
  const { apis, catalog, hints, generated } = context;
  const { text, form } = query;
  const start = `cannot resolve the reference to "${text}"`;
  const plain = "Remove the link, or silence this line.";
  if ("unknown" in lookup) return doubt(`${start}: ${lookup.unknown}`, plain, "unknown name");
  if ("found" in lookup) {
    const name = lookup.found[0]?.name;
    const message = `${start}: no page includes the docstring of ${name}`;
    const help = `Add ${name} to an @docs block.`;
    return catalog.incomplete
      ? doubt(`${message}, unless a computed page or @autodocs does`, help, "unknown entry")
      : { rule, message, help };
  }
  if (lookup.missing === "undocumented")
    return {
      rule,
      message: `${start}: it has no docstring`,
      help: "Write one and include it in a page, or remove the link.",
    };

  const name = bareName(text);
  const nearName = form === "title" ? undefined : hints.nearest(name, apis.namesLike(name));
  const closest = nearName ?? hints.nearest(text, titles(context));
  if (form !== "code" && (hasComputedPages(context.project.config) || generated.hasPages)) {
    const message = `${start}, unless it is in a page that ${generated.scriptName} writes`;
    // One that looks like a slip is worth a warning of its own.
    return closest === undefined
      ? doubt(
          message,
          "To have it checked, write that page in a step before docmend runs.",
          "generated heading",
        )
      : doubt(message, `The closest is "${closest}".`);
  }
  const kinds = form === "title" ? "no heading has that title" : "no heading or docstring has that name";
  const help =
    closest === undefined
      ? "Name a heading, an @id or a documented definition."
      : `The closest is "${closest}".`;
  const written = nearName === undefined ? text : name;
  const meant = hints.onlyMatch(written, nearName === undefined ? titles(context) : apis.namesLike(name));
  return {
    rule,
    message: `${start}: ${kinds}`,
    help,
    ...(meant === closest && fixOfTypo(spot, written, meant)),
  };
}

/** Of a docstring that no page shows, only a name that exists nowhere is certainly wrong. */
const isCertainlyWrong = (lookup: Lookup): boolean => "missing" in lookup && lookup.missing === "undefined";

async function findDestination(
  query: Query,
  { node, spot, meta }: Placed<Link>,
  context: SiteContext,
): Promise<Destination | undefined> {
  const { catalog, apis } = context;
  const optional = node.data?.optional === true;
  const labels = (!optional && catalog.labels.get(query.label)) || [];
  const toLabel = (): Destination | undefined => {
    if (labels.length > 1) reportAmbiguous(query, labels, spot);
    return labels.length === 1 && labels[0] ? { page: labels[0].page, anchor: labels[0].id } : undefined;
  };
  // For Documenter a heading always wins. Elsewhere, and against several headings, code means its docstring.
  const prefersDocstring =
    query.form === "code" && (labels.length > 1 || !spot.passage.dialect.prefersHeadings);
  if (labels.length > 0 && !prefersDocstring) return toLabel();

  const lookup: Lookup =
    query.form === "title" ? { missing: "undefined" } : await apis.lookup(query.text, meta, "reference");
  const rivals = "found" in lookup ? rivalsOf(lookup) : [];
  const entry = "found" in lookup && rivals.length === 1 ? catalog.entryFor(lookup) : undefined;
  if (entry) return { page: entry.draft.path, anchor: entry.node.id };
  if (labels.length > 0) return toLabel();
  const isShown = !spot.passage.docstring || spot.passage.includedAt !== undefined;
  if (optional || !(isShown || isCertainlyWrong(lookup))) return undefined;
  if (rivals.length > 1) report(spot, { rule, ...ambiguity(query.text, rivals) });
  else report(spot, unresolved(query, lookup, spot, context));
  return undefined;
}

/** Resolves an `@ref` link. One that leads nowhere becomes its text. */
export async function resolveReference(
  placed: Placed<Link>,
  draft: Draft,
  context: SiteContext,
): Promise<void> {
  const { node } = placed;
  const query = queryOf(node, node.url.slice("@ref".length).trim().replace(/\s+/g, " "));
  const issue = /^#(\d+)$/.exec(query.text)?.[1];
  if (issue !== undefined && !context.catalog.labels.has(query.label)) {
    const address = context.repository.repository?.url;
    if (address) node.url = `${address}/issues/${issue}`;
    else draft.replace(placed, node.children);
    return;
  }
  const destination = await findDestination(query, placed, context);
  if (destination) Object.assign(node, { url: "", data: { destination } });
  else draft.replace(placed, node.children);
}
