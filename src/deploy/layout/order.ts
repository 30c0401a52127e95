import { compareText } from "../../text/diagnostics/diagnostic.js";
import { compareVersions, isPrerelease, isShort, parseVersionName } from "../version-names.js";
import type { Version } from "./manifest.js";

const natural = new Intl.Collator("en", { numeric: true }).compare;

export function kindOfRelease(folder: string): "release" | "prerelease" | "other" {
  const version = parseVersionName(folder);
  if (!version) return "other";
  return isPrerelease(version) ? "prerelease" : "release";
}

/** A total order of names: versions from the highest down, then the rest. */
export function highestFirst(a: string, b: string): number {
  const [first, second] = [parseVersionName(a), parseVersionName(b)];
  const byVersion = first && second ? compareVersions(second, first) : Number(!first) - Number(!second);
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
  const version = kind === "release" && folder.startsWith("v") ? parseVersionName(folder) : undefined;
  if (!version || isShort(version)) return undefined;
  const [major, minor = "0"] = version.numbers;
  return { major: `v${major}`, minor: `v${major}.${minor}` };
}
