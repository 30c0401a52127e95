import type { Link } from "mdast";
import { addTo } from "../base/collections.js";
import { NAME_REFERENCE } from "../model/nodes.js";
import type { SiteContext } from "./context.js";
import { type Draft, isPageDraft, type Placed } from "./draft.js";
import { ExternalReferences } from "./external-references.js";
import { report } from "./passage.js";
import { lenientSpot } from "./tool-links.js";

type Place = { page: string; anchor: string };

/** `.name` is a member of the docstring's object, and each further dot goes up one step. */
function absolute(name: string, owner: string | undefined): string {
  const dots = /^\.*/.exec(name)?.[0].length ?? 0;
  if (dots === 0 || owner === undefined) return name;
  return [...owner.split(".").slice(0, 1 - dots || undefined), name.slice(dots)].filter(Boolean).join(".");
}

/** Resolves `[text][name]`, where the name is any anchor of the site, or another name of a docstring. */
export class NameReferences {
  readonly #places = new Map<string, Place[]>();
  readonly #external: ExternalReferences;
  /** Those whose docstrings the site shows. */
  readonly #packages: ReadonlySet<string | undefined>;

  constructor(
    drafts: readonly Draft[],
    private readonly context: SiteContext,
  ) {
    this.#external = new ExternalReferences(context);
    this.#packages = new Set(
      Array.from(context.catalog.entries.values(), ({ node }) => node.name.split(".")[0]),
    );
    for (const { path: page, ids } of drafts.filter(isPageDraft))
      for (const anchor of ids) addTo(this.#places, anchor, { page, anchor });
    for (const { node, draft } of context.catalog.repeats)
      if (node.id && !this.#places.has(node.name))
        addTo(this.#places, node.name, { page: draft.path, anchor: node.id });
  }

  async resolve(placed: Placed<Link>, draft: Draft): Promise<void> {
    const { node, spot } = placed;
    const { docstring, dialect } = spot.passage;
    const written = node.url.slice(NAME_REFERENCE.length).trim();
    const name = absolute(written, docstring?.name);
    const scopes = docstring
      ? [docstring.name, docstring.name.replace(/\.[^.]*$/, ""), docstring.module]
      : [];
    const names = [
      name,
      name.replace(/\(.*\)$/, ""),
      dialect.slugs.of({ type: "text", value: name }),
      ...scopes.map((scope) => `${scope}.${name}`),
    ];
    const places = names.map((each) => this.#places.get(each)).find(Boolean);
    const destination = places?.find(({ page }) => page === draft.path) ?? places?.[0];
    if (destination) Object.assign(node, { url: "", data: { ...node.data, destination } });
    else await this.#resolveElsewhere(name, placed, draft);
  }

  async #resolveElsewhere(name: string, placed: Placed<Link>, draft: Draft): Promise<void> {
    const { node, spot } = placed;
    const { project, hints, unlisted } = this.context;
    const isIndexing = !/\p{L}/u.test(name) || /^['"]/.test(name);
    const isUnlisted = unlisted.some((each) => `${name}.`.startsWith(`${each}.`));
    const [top] = name.split(".");
    const found = isIndexing || isUnlisted ? "unread" : await this.#external.addressOf(name);
    if (typeof found === "object") {
      node.url = found.url;
      return;
    }
    draft.replace(
      placed,
      isIndexing
        ? [{ type: "text", value: spot.passage.text.text.slice(spot.start, spot.end) }]
        : node.children,
    );
    // What is not the project's own may be in an inventory that could not be read, which has its warning.
    if (isIndexing || isUnlisted || (found === "unread" && !this.#packages.has(top))) return;
    const plugin = name.includes(".") ? project.dialect.layout?.addsDocstrings : undefined;
    report(lenientSpot(spot, project.conventions), {
      rule: "reference",
      cause: plugin ?? name,
      message: `no docstring, heading or anchor of the site is called "${name}"${plugin ? `, unless ${plugin} adds it. Here` : ", so"} this is not a link`,
      help: hints.suggest(
        name,
        this.#places.keys(),
        `Show it on a page with "::: ${name}", or add a line "[${name}]: URL".`,
      ),
    });
  }
}
