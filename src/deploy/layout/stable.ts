import { STABLE } from "../../model/deploy-names.js";
import { isLink, isRegular } from "../git/blobs.js";
import { type Files, sameFiles, type Tree } from "../git/tree.js";
import { documenterNames } from "./documenter.js";
import { mikeVersions } from "./mike.js";
import type { PublishedSite } from "./site.js";

/** Whether a name holds nothing of its own: it is free, a link, or one of mike's aliases. */
export async function isMereName(tree: Tree, name: string): Promise<boolean> {
  if (!tree.has(name) || isLink(tree.file(name))) return true;
  return (await mikeVersions(tree))?.some(({ aliases }) => aliases.includes(name)) ?? false;
}

/** Whether `stable` can be replaced without losing what someone else put there. Ask before changing any version. */
export async function ownsStable({ tree, manifest }: PublishedSite): Promise<boolean> {
  if (manifest.stable || (await isMereName(tree, STABLE)) || (await documenterNames(tree))) return true;
  const files = tree.files(STABLE);
  return manifest.versions.some(({ folder }) => sameFiles(tree.files(folder), files));
}

/** Picks the highest release for `stable/`, and the folder that the top leads to. */
export function chooseStable({ manifest, config, warnings }: PublishedSite, owned: boolean): void {
  const first = (kind: string): string | undefined =>
    manifest.versions.find((each) => each.kind === kind)?.folder;
  const highest = first("release");
  if (highest && !owned) {
    warnings.push(
      `${STABLE}/ on ${config.branch} holds files that docmend did not publish, so it was left alone. Rename or delete it, and the next deploy makes it a copy of ${highest}/.`,
    );
  }
  const development =
    manifest.versions.find(({ folder }) => folder === config.devurl)?.folder ?? first("dev");
  manifest.stable = owned ? highest : undefined;
  manifest.home = manifest.stable ? STABLE : (highest ?? development ?? first("prerelease"));
}

/** What `stable/` is to hold. */
export const stableFiles = ({ tree, manifest }: PublishedSite): Files =>
  new Map(manifest.stable ? [...tree.files(manifest.stable)].filter(([, file]) => isRegular(file)) : []);
