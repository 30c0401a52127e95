import { PREVIEWS, pullRequestOf } from "../../model/deploy-names.js";
import { isRegular } from "../git/blobs.js";
import type { Tree } from "../git/tree.js";
import { isHtml } from "./addresses.js";
import { isDocumenterBuild } from "./documenter.js";
import type { PublishedSite } from "./site.js";

/** Given pull requests' numbers, returns those that are known to be closed. */
export type ClosedAmong = (pullRequests: readonly number[]) => Promise<readonly number[]>;

/** Removes closed pull requests' previews, ours and those that Documenter left, and returns their folders. */
export async function removeClosedPreviews(
  { tree, manifest }: PublishedSite,
  closedAmong: ClosedAmong,
): Promise<string[]> {
  const ours = new Set(manifest.versions.map(({ folder }) => folder));
  const previews = new Map<number, string>();
  for (const folder of tree.names(PREVIEWS).map((name) => `${PREVIEWS}/${name}`)) {
    const number = pullRequestOf(folder);
    if (number !== undefined && (ours.has(folder) || isDocumenterBuild(tree, folder)))
      previews.set(number, folder);
  }
  if (previews.size === 0) return [];
  const removed = (await closedAmong([...previews.keys()])).flatMap((number) => previews.get(number) ?? []);
  for (const folder of removed) tree.remove(folder);
  manifest.versions = manifest.versions.filter(({ folder }) => tree.has(folder));
  return removed;
}

/** The HTML files of one folder that are new or different, compared with another. */
export async function changedPages(tree: Tree, folder: string, baseline: string): Promise<Set<string>> {
  const { contentOf } = await import("./page-content.js");
  const pages = [...tree.files(folder)].filter(([path]) => isHtml(path));
  const contents = new Map<string, string>();
  for await (const [path, html] of tree.blobs.read(pages))
    contents.set(path, contentOf(html.toString(), `/${folder}/`));
  const twins = [...tree.files(baseline)].filter(([path, file]) => contents.has(path) && isRegular(file));
  for await (const [path, html] of tree.blobs.read(twins))
    if (contents.get(path) === contentOf(html.toString(), baseline ? `/${baseline}/` : "/"))
      contents.delete(path);
  return new Set(contents.keys());
}
