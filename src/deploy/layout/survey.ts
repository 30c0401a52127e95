import parseVersion from "semver/functions/parse.js";
import { isSafePath, STABLE } from "../../model/deploy-names.js";
import { releaseFolder } from "../target.js";
import { documenterNames } from "./documenter.js";
import { mikeVersions } from "./mike.js";
import { kindOfRelease, sortVersions } from "./order.js";
import { isOurPage } from "./pages.js";
import type { PublishedSite } from "./site.js";

/** As docmend names a release, or as other tools do without the `v`. */
const namesRelease = (folder: string): boolean =>
  releaseFolder(folder, "") === folder || parseVersion(folder) !== null;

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
    if (!namesRelease(folder) && (!listed.has(folder) || isOurPage(await tree.text(index)))) continue;
    present.push({ folder, kind: folder === config.devurl ? "dev" : kindOfRelease(folder), foreign: true });
  }
  manifest.versions = sortVersions(present);
}
