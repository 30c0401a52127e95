import parseVersion from "semver/functions/parse.js";
import { isSafePath, STABLE } from "../../model/deploy-names.js";
import { documenterNames } from "./documenter.js";
import { mikeVersions } from "./mike.js";
import { kindOfRelease, sortVersions } from "./order.js";
import { isOurPage } from "./pages.js";
import type { PublishedSite } from "./site.js";

/** Makes the manifest agree with the branch: other tools add versions, and people delete folders. */
export async function surveyVersions({ tree, manifest, config }: PublishedSite): Promise<void> {
  const listed = new Set([
    config.devurl,
    ...((await documenterNames(tree)) ?? []),
    ...((await mikeVersions(tree)) ?? []).map(({ version }) => version),
  ]);
  const present = manifest.versions.filter(({ folder }) => tree.isFolder(folder));
  const known = new Set([STABLE, ...[...present, ...manifest.aliases].map(({ folder }) => folder)]);
  for (const folder of tree.names("")) {
    const index = `${folder}/index.html`;
    if (known.has(folder) || !isSafePath(folder) || !tree.has(index)) continue;
    if (!parseVersion(folder) && (!listed.has(folder) || isOurPage(await tree.text(index)))) continue;
    present.push({ folder, kind: folder === config.devurl ? "dev" : kindOfRelease(folder), foreign: true });
  }
  manifest.versions = sortVersions(present);
}
