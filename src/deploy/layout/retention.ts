import { linksOf } from "../git/links.js";
import { seriesOf } from "./order.js";
import type { PublishedSite } from "./site.js";

/** Removes our patch releases beyond `keep_patches`. The 404 page leads their readers to the newest patch. */
export async function retireOldPatches({ tree, manifest, config }: PublishedSite): Promise<void> {
  if (config.keep_patches === undefined) return;
  // A link that leads nowhere would fail the whole Pages build.
  const linked = new Set(Array.from((await linksOf(tree)).values(), (target) => target?.split("/")[0]));
  const seen = new Map<string, number>();
  for (const version of manifest.versions) {
    const minor = seriesOf(version)?.minor;
    if (minor === undefined) continue;
    const rank = (seen.get(minor) ?? 0) + 1;
    seen.set(minor, rank);
    if (rank > config.keep_patches && !version.foreign && !linked.has(version.folder))
      tree.remove(version.folder);
  }
  manifest.versions = manifest.versions.filter(({ folder }) => tree.has(folder));
}
