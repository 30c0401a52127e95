import { isRegular, type TreeFile } from "../git/blobs.js";
import { linksOf } from "../git/links.js";
import type { Files, Tree } from "../git/tree.js";
import { isHtml } from "./addresses.js";
import { seriesOf } from "./order.js";
import { isOurPage, redirectPage } from "./pages.js";
import type { PublishedSite } from "./site.js";
import { isMereName } from "./stable.js";

/** Programs read this file, and follow no redirect that is written in HTML. */
const INVENTORY = "objects.inv";

/** One redirect for each page, so that they work without the 404 page and without JavaScript. */
function redirectsTo(tree: Tree, alias: string, target: string): Files {
  const files = new Map<string, TreeFile>();
  const all = tree.files(target);
  for (const path of new Set(["index.html", ...[...all.keys()].filter(isHtml)]))
    files.set(path, tree.blobs.add(Buffer.from(redirectPage(`${alias}/${path}`, `${target}/${path}`))));
  const inventory = all.get(INVENTORY);
  return inventory && isRegular(inventory) ? files.set(INVENTORY, inventory) : files;
}

/** The highest release of each series, by the series' name. */
function wantedAliases({ manifest }: PublishedSite): Map<string, string> {
  const wanted = new Map<string, string>();
  for (const version of manifest.versions) {
    for (const alias of Object.values(seriesOf(version) ?? {}))
      if (!wanted.has(alias)) wanted.set(alias, version.folder);
  }
  return wanted;
}

/** Makes `v1/` and `v1.2/` lead to their highest release. Another tool's link stays for as long as it is right. */
export async function writeAliases(site: PublishedSite): Promise<void> {
  const { tree, manifest } = site;
  const wanted = wantedAliases(site);
  const links = await linksOf(tree);
  const before = new Map(manifest.aliases.map((alias) => [alias.folder, alias]));
  const indexes = [...new Set([...wanted.keys(), ...before.keys()])].flatMap((name): [string, TreeFile][] => {
    const index = tree.file(`${name}/index.html`);
    return index && isRegular(index) ? [[name, index]] : [];
  });
  const ours = new Set<string>();
  for await (const [name, html] of tree.blobs.read(indexes)) if (isOurPage(html.toString())) ours.add(name);

  for (const name of ours) if (!wanted.has(name)) tree.remove(name);
  manifest.aliases = [];
  for (const [folder, target] of wanted) {
    if (!ours.has(folder) && !(await isMereName(tree, folder))) continue;
    if (links.get(folder) !== target) tree.replace(folder, redirectsTo(tree, folder, target));
    manifest.aliases.push({ ...before.get(folder), folder, target });
  }
}
