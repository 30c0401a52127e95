import type { SemVer } from "semver";
import parseVersion from "semver/functions/parse.js";
import { compareText } from "../../text/diagnostics/diagnostic.js";
import type { Version } from "./manifest.js";

const natural = new Intl.Collator("en", { numeric: true }).compare;

/** The version in a folder's name. Other tools also use `1.2`, which counts as 1.2.0. */
function versionOf(folder: string): SemVer | undefined {
  const short = /^v?(\d+)(\.\d+)?$/.exec(folder);
  return parseVersion(short ? `${short[1]}${short[2] ?? ".0"}.0` : folder) ?? undefined;
}

export function kindOfRelease(folder: string): "release" | "prerelease" | "other" {
  const version = versionOf(folder);
  if (!version) return "other";
  return version.prerelease.length > 0 ? "prerelease" : "release";
}

/** A total order of names: versions from the highest down, then the rest. */
export function highestFirst(a: string, b: string): number {
  const [first, second] = [versionOf(a), versionOf(b)];
  const byVersion = first && second ? second.compare(first) : Number(!first) - Number(!second);
  return byVersion || natural(b, a) || compareText(b, a);
}

const groupOf = ({ kind }: Version): number => (kind === "dev" ? 0 : kind === "preview" ? 2 : 1);

/** The order of the selector. */
export const sortVersions = (versions: readonly Version[]): Version[] =>
  versions.toSorted((a, b) => groupOf(a) - groupOf(b) || highestFirst(a.folder, b.folder));

/** Of two tags of one release, `+doc10` corrects `+doc2`, and both correct the plain tag. */
export function corrects(tag: string, other: string): boolean {
  const build = (name: string): string => /\+([\w.-]+)$/.exec(name)?.[1] ?? "";
  return natural(build(tag), build(other)) > 0;
}

/** `v1` and `v1.2` for a release in the folder `v1.2.3`. */
export function seriesOf({ folder, kind }: Version): { major: string; minor: string } | undefined {
  const [, minor, major] = (kind === "release" && /^((v\d+)\.\d+)\.\d+$/.exec(folder)) || [];
  return major && minor ? { major, minor } : undefined;
}
