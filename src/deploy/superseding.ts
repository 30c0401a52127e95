// Whether a build must give way to what is published already, or to another tag.
import type { Environment } from "../base/environment.js";
import { isLate } from "./git/lateness.js";
import type { Git } from "./git/run.js";
import type { Scratch } from "./git/scratch.js";
import { corrects } from "./layout/order.js";
import type { PublishedSite } from "./layout/site.js";
import type { Target } from "./target.js";
import { folderOf, isPrerelease, isShort, versionOfTag } from "./version-names.js";

export interface Sources {
  /** Reaches the repository that the site is built from. */
  scratch: Scratch;
  checkout: Git;
  env: Environment;
}

/** The commit of each tag, on the remote or only in the checkout. */
async function allTags({ scratch, checkout }: Sources): Promise<Map<string, string>> {
  const local = await checkout.ask("show-ref", "--tags", "--dereference");
  // An annotated tag has a second row, with its commit.
  const rows = `${local ?? ""}\n${await scratch.remoteTags()}`.matchAll(/^(\w+)\srefs\/tags\/([^^\n]+)/gm);
  return new Map(Array.from(rows, ([, commit = "", name = ""]) => [name, commit]));
}

/** If a tag such as `v1.2` merely follows a series, the release that it stands for. It must not replace 1.2.0. */
async function releaseBehind(
  { tag = "", folder, commit, isNamed }: Target,
  prefix: string,
  sources: Sources,
): Promise<string | undefined> {
  const own = versionOfTag(tag, prefix);
  if (isNamed || !own || !isShort(own)) return undefined;
  for (const [name, tagged] of await allTags(sources)) {
    const other = versionOfTag(name, prefix);
    if (!other || isShort(other) || isPrerelease(other)) continue;
    const isInSeries = own.numbers.every((number, at) => number === other.numbers[at]);
    if (tagged === commit ? isInSeries && folderOf(other) !== folder : folderOf(other) === folder)
      return name;
  }
  return undefined;
}

/** Completes "Did not publish v1.2.0/: …", if the target is not to be published. */
export async function whySuperseded(
  { manifest, config }: PublishedSite,
  target: Target,
  sources: Sources,
): Promise<string | undefined> {
  const newer = (what: string): string => `what is published there comes from ${what}, which is newer`;
  const published = manifest.versions.find(({ folder }) => folder === target.folder);
  if (target.kind === "release") {
    if (published?.tag && corrects(published.tag, target.tag ?? "")) return newer(`the tag ${published.tag}`);
    const release = await releaseBehind(target, config.tag_prefix, sources);
    return release && `the tag ${target.tag} stands for a series of releases, such as ${release}`;
  }
  const commit = (target.kind === "unversioned" ? manifest.root : published)?.commit;
  const late = commit && (await isLate(target, commit, sources));
  return late ? newer(`the commit ${commit.slice(0, 7)}`) : undefined;
}
