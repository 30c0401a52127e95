import { deflateSync, inflateSync } from "node:zlib";
import { withoutEnding } from "../base/paths.js";
import type { InventoryItem, Page, Site } from "../model/site.js";
import type { Languages } from "../project/languages.js";
import type { Catalog, Entry } from "./catalog.js";
import { SiteUrls } from "./urls.js";

const FIRST_LINE = "# Sphinx inventory version 2";
const LARGEST_INVENTORY = 64 * 2 ** 20;

function itemOf({ node, anchor, draft }: Entry, languages: Languages): InventoryItem {
  const { language, kind, label, name, id } = node;
  const {
    domain = language,
    roles,
    namedByAnchor,
  } = languages.named(language)?.presentation?.inventory ?? {};
  const role = roles ? (roles[kind] ?? kind) : label.toLowerCase().replace(/\W+/g, "-");
  return { name: namedByAnchor ? anchor : name, domain, role, page: draft.path, anchor: id, title: name };
}

/** Pages, the headings whose title is unique, and docstrings. */
export function inventoryOf(
  pages: readonly Page[],
  titles: ReadonlyMap<string, string>,
  catalog: Catalog,
  languages: Languages,
): InventoryItem[] {
  const items = pages.map(
    ({ path, title }): InventoryItem => ({
      name: withoutEnding(path),
      domain: "std",
      role: "doc",
      page: path,
      title: titles.get(path) ?? title,
    }),
  );
  for (const [name, [label, rival]] of catalog.labels)
    if (label && !rival)
      items.push({
        name,
        domain: "std",
        role: "label",
        page: label.page,
        anchor: label.id,
        title: label.title,
      });
  const named = new Set<string>();
  const entries = [
    ...catalog.entries.values(),
    ...catalog.repeats.filter(({ node }) => node.id !== undefined),
  ];
  for (const item of entries.map((entry) => itemOf(entry, languages))) {
    const key = `${item.domain} ${item.name}`;
    if (!named.has(key)) items.push(item);
    named.add(key);
  }
  return items;
}

/** objects.inv, in Sphinx's format, which Documenter writes too. */
export function encodeInventory(
  site: Pick<Site, "config" | "dialect" | "pages" | "inventory" | "version">,
): Uint8Array {
  const urls = new SiteUrls(site);
  const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();
  const lines = site.inventory.map(({ name, domain, role, page, anchor, title }) => {
    // A final dollar sign stands for the name.
    const full = urls.address({ page, anchor }).replace(/\$$/, "%24");
    const address = full.endsWith(`#${name}`) ? `${full.slice(0, -name.length)}$` : full;
    const shown = domain !== "std" || title === name ? "-" : oneLine(title) || "-";
    return `${oneLine(name)} ${domain}:${role} ${domain === "std" ? -1 : 1} ${address} ${shown}\n`;
  });
  const header = [
    FIRST_LINE,
    `# Project: ${oneLine(site.config.sitename)}`,
    `# Version: ${oneLine(site.version ?? "")}`,
    "# The remainder of this file is compressed using zlib.\n",
  ];
  return Buffer.concat([Buffer.from(header.join("\n")), deflateSync(lines.join(""))]);
}

export interface ForeignItem {
  name: string;
  domain: string;
  role: string;
  /** From the top of that project's site. */
  address: string;
}

/** Throws if the bytes are not an inventory. */
export function decodeInventory(bytes: Buffer): ForeignItem[] {
  if (bytes.toString("latin1", 0, FIRST_LINE.length) !== FIRST_LINE)
    throw new Error("it is not an objects.inv of version 2");
  let start = 0;
  for (let line = 0; line < 4; line++) start = bytes.indexOf("\n", start) + 1;
  const text = inflateSync(bytes.subarray(start), { maxOutputLength: LARGEST_INVENTORY }).toString();
  return text.split("\n").flatMap((line) => {
    const match = / ([^\s:]+):(\S+) -?\d+ (\S*)(?: |$)/.exec(line);
    const [, domain = "", role = "", address = ""] = match ?? [];
    const name = line.slice(0, match?.index);
    return match ? [{ name, domain, role, address: address.replace(/\$$/, () => name) }] : [];
  });
}
