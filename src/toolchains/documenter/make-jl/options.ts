// Documenter's keyword arguments, as keys of our configuration.
import { filterOf, patternOf, type WrittenFilter } from "../../../languages/julia/values/patterns.js";
import {
  type Call,
  itemsOf,
  repositoryPath,
  textOf,
  truthOf,
  type Value,
} from "../../../languages/julia/values/value.js";
import { isValidFilter } from "../../../model/config/julia.js";
import { readFormat } from "./format.js";
import { entriesOf, isCall, nameOf, numberOf, symbolOf } from "./literals.js";
import type { Convert, Settings } from "./settings.js";

export const usableFilter: Convert<WrittenFilter> = (value) => {
  const filter = filterOf(value);
  return filter && isValidFilter(filter) ? filter : undefined;
};

/** With a filter left out, a doctest could fail that Documenter passes. */
export function readFilters(key: string, value: Value | undefined, settings: Settings): void {
  const items = itemsOf(value);
  const unusable = items.find((item) => !usableFilter(item));
  if (value)
    settings.readList(key, { ...value, kind: "list", items: items.filter(usableFilter) }, usableFilter);
  if (!unusable) return;
  settings.warn(
    "julia.computed_filters",
    unusable,
    "only a running Julia could apply this filter, so a doctest whose output differs is unchecked",
    "Write it as a literal, or put it in docmend.yml and set `julia.computed_filters: false` there.",
  );
  settings.set("julia.computed_filters", true);
}

const INVENTORY = /\.(inv|toml)$/;

/** `InterLinks("Name" => url, "Other" => (url, inventory, …))`, with a local inventory before a remote one. */
function readInventories(links: Call, root: string, settings: Settings): void {
  const inventories: Record<string, unknown> = {};
  for (const item of links.items) {
    const [name, place] = item.kind === "pair" ? item.items : [];
    const [url, ...sources] = itemsOf(place).map(textOf);
    const title = textOf(name);
    const local = sources.flatMap(
      (source) => (source?.startsWith("/") && repositoryPath(source, links.file)?.slice(root.length)) || [],
    );
    const inventory = [...local, ...sources].find(
      (source = "") => INVENTORY.test(source) && !source.startsWith("/"),
    );
    if (title === undefined || url === undefined) settings.computed("inventories", item);
    else if (INVENTORY.test(url))
      inventories[title] = { url: url.slice(0, url.lastIndexOf("/") + 1), inventory: url };
    else inventories[title] = inventory ? { url, inventory } : url;
    if (title !== undefined) settings.place(["inventories", title], item);
  }
  settings.set("inventories", inventories, links);
}

/** `meta = Dict(:DocTestSetup => …)` holds for every page and docstring. */
function readMeta(meta: Value, settings: Settings, codeOf: Convert<string>): void {
  for (const item of isCall(meta, "Dict") ? meta.items : [meta]) {
    const [name, value] = item.kind === "pair" ? item.items : [];
    const key = name && symbolOf(name);
    if (!key || !value) settings.computed("meta", item);
    else if (key === "DocTestSetup") settings.read("doctest.setup.julia", value, codeOf);
    else if (key === "DocTestTeardown") settings.read("doctest.teardown.julia", value, codeOf);
    else if (key !== "DocTestFilters")
      settings.read(`meta.${key}`, value, (each) => nameOf(each) ?? textOf(each) ?? truthOf(each));
  }
}

/** `root` is the project's folder in the repository, with a final slash unless it is empty. */
export function readMakedocs(call: Call, root: string, settings: Settings, codeOf: Convert<string>): void {
  const { keywords } = call;
  const [format, meta, modules] = ["format", "meta", "modules"].map((key) => keywords.get(key));
  for (const key of ["sitename", "authors", "version"]) settings.read(key, keywords.get(key), textOf);
  settings.readList("modules", itemsOf(modules).length > 0 ? modules : undefined, nameOf);
  const filters = [
    ...itemsOf(keywords.get("doctestfilters")),
    ...itemsOf(entriesOf(meta).get("DocTestFilters")),
  ];
  if (filters.length > 0) readFilters("doctest.filters", { ...call, kind: "list", items: filters }, settings);
  settings.read("linkcheck", keywords.get("linkcheck"), truthOf);
  settings.read("linkcheck_timeout", keywords.get("linkcheck_timeout"), numberOf);
  if (settings.values.linkcheck) {
    const ignored: Convert = (item) => textOf(item) ?? (patternOf(item) && { match: patternOf(item) });
    settings.readList("linkcheck_ignore", keywords.get("linkcheck_ignore"), ignored);
  }
  if (format) readFormat(format, settings);
  if (meta) readMeta(meta, settings, codeOf);
  settings.read("meta.Draft", keywords.get("draft"), truthOf);
  for (const plugin of itemsOf(keywords.get("plugins")))
    if (isCall(plugin, "InterLinks")) readInventories(plugin, root, settings);
}

/** `CitationBibliography(path; style = :alpha)`. A style that is defined in Julia is shown as the numeric one. */
export function readBibliography(
  { items: [path], keywords, file }: Call,
  root: string,
  settings: Settings,
): void {
  const written = textOf(path);
  const inRoot = (inRepository: string | undefined): string | undefined => inRepository?.slice(root.length);
  // A relative path starts where Julia was started.
  settings.read("bibliography.file", path, () =>
    written === undefined
      ? undefined
      : written.startsWith("docs/")
        ? written
        : inRoot(repositoryPath(written, file)),
  );
  const style = keywords.get("style");
  const name = isCall(style, "AlphaStyle") ? "alpha" : style && symbolOf(style);
  if (name === "alpha" || name === "authoryear") settings.set("bibliography.style", name, style);
}

export function readDeploydocs({ keywords }: Call, settings: Settings): void {
  for (const key of ["branch", "devbranch", "devurl", "tag_prefix", "dirname"])
    settings.read(`deploy.${key}`, keywords.get(key), textOf);
  const versions = keywords.get("versions");
  if (versions?.kind === "scalar") settings.set("deploy.versioned", false, versions);
}
