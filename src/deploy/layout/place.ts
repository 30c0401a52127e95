import { UserError } from "../../base/errors.js";
import { MANIFEST, PREVIEWS, SCRIPT, STABLE } from "../../model/deploy-names.js";
import { isLink } from "../git/blobs.js";
import { type Files, sameFiles } from "../git/tree.js";
import type { Target } from "../target.js";
import { writeAliases } from "./aliases.js";
import { refreshCanonicalLinks } from "./canonical.js";
import { updateDocumenterListing } from "./documenter.js";
import type { Version } from "./manifest.js";
import { updateMikeListing } from "./mike.js";
import { kindOfRelease, sortVersions } from "./order.js";
import { rebasedStableFiles } from "./rebase.js";
import { retireOldPatches } from "./retention.js";
import type { PublishedSite } from "./site.js";
import { chooseStable, ownsStable } from "./stable.js";
import { writeTopFiles } from "./top.js";

/** Puts a build in its folder, and returns its entry in the manifest. */
function placeFolder({ tree, manifest, config }: PublishedSite, target: Target, files: Files): Version {
  const { folder, kind, tag, commit } = target;
  if (tree.file(folder) && !isLink(tree.file(folder))) {
    throw new UserError(
      `${folder} is a file on ${config.branch}, but must be a folder`,
      "Rename or remove it there, then deploy again. Nothing was changed.",
    );
  }
  tree.replace(folder, files);
  const before = manifest.versions.find((each) => each.folder === folder);
  const source = kind === "release" ? { kind: kindOfRelease(folder), tag } : { kind, commit };
  const version = { ...before, folder, ...source, foreign: undefined };
  manifest.versions = sortVersions([version, ...manifest.versions.filter((each) => each.folder !== folder)]);
  return version;
}

/** Removes what an unversioned deploy wrote at the top. */
function clearRoot({ tree, manifest }: PublishedSite): void {
  for (const path of manifest.root?.files ?? []) if (tree.file(path)) tree.remove(path);
}

/** The branch's own settings, which a build may bring along once but never replaces or removes. */
const SETTINGS = new Set(["CNAME", ".nojekyll"]);

function placeAtRoot(site: PublishedSite, { commit }: Target, files: Files): void {
  const { tree, manifest } = site;
  const folders = [...manifest.versions, ...manifest.aliases].map(({ folder }) => folder);
  const taken = new Set([MANIFEST, SCRIPT, PREVIEWS, ...(manifest.stable ? [STABLE] : []), ...folders]);
  const clash = [...files.keys()].find((path) => taken.has(path.split("/")[0] ?? ""));
  if (clash !== undefined) {
    throw new UserError(
      `with \`versioned: false\`, ${clash} would be written among the versions or previews on ${site.config.branch}`,
      "Rename the page or its folder. Nothing was changed.",
    );
  }
  const owned = [...files.keys()].filter((path) => !SETTINGS.has(path)).sort();
  const unchanged =
    String(owned) === String(manifest.root?.files) &&
    owned.every((path) => tree.file(path)?.id === files.get(path)?.id);
  if (unchanged) return;
  clearRoot(site);
  for (const [path, file] of files) if (!SETTINGS.has(path) || !tree.has(path)) tree.set(path, file);
  manifest.root = { ...manifest.root, commit, files: owned };
  manifest.home = undefined;
}

/** Places a release or the development version, and renews all that depends on which versions exist. */
async function placeVersion(
  site: PublishedSite,
  target: Target,
  files: Files,
  moved: boolean,
): Promise<void> {
  const { tree, manifest } = site;
  const stableBefore = manifest.stable;
  const owned = await ownsStable(site);
  clearRoot(site);
  manifest.root = undefined;
  placeFolder(site, target, files);
  await retireOldPatches(site);
  chooseStable(site, owned);

  const everyFolder = moved || target.folder === manifest.stable || manifest.stable !== stableBefore;
  const stale = manifest.versions.filter(
    ({ folder, kind, foreign }) =>
      !foreign && kind !== "preview" && (everyFolder || folder === target.folder),
  );
  await refreshCanonicalLinks(
    site,
    stale.map(({ folder }) => folder),
  );
  if (manifest.stable) tree.replace(STABLE, await rebasedStableFiles(site));
  else if (stableBefore) tree.remove(STABLE);
  await writeAliases(site);
  await writeTopFiles(site);
  await updateDocumenterListing(site);
  await updateMikeListing(site);
}

/** Puts a build on the site. A preview changes nothing else, since its configuration has not been merged. */
export async function place(site: PublishedSite, target: Target, files: Files, url: string): Promise<void> {
  const { tree, manifest } = site;
  const moved = url !== "" && url !== manifest.url;
  if (moved && target.kind !== "preview") manifest.url = url;
  if (target.kind === "unversioned") return placeAtRoot(site, target, files);

  const entry = (): Version | undefined => manifest.versions.find(({ folder }) => folder === target.folder);
  const before = { files: tree.files(target.folder), commit: entry()?.commit };
  if (target.kind === "preview") placeFolder(site, target, files);
  else await placeVersion(site, target, files, moved);
  // Recording a source commit that changed nothing would itself need a commit.
  const placed = entry();
  if (placed && before.commit && sameFiles(before.files, tree.files(target.folder)))
    placed.commit = before.commit;
}
