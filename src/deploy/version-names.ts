// Versions as projects write them: by semver, by PEP 440, or by the calendar.

/** A version, in the parts by which it is ordered. */
export interface VersionName {
  /** As they are written, with any leading zeros. */
  numbers: string[];
  /** What follows the numbers, without a `+` and the text after that. */
  suffix: string;
  /** The words and numbers of a pre-release. A release has none. */
  pre: (string | number)[];
  /** -1 unless it is a post-release. */
  post: number;
  /** Infinity unless it is a development release. */
  dev: number;
}

const PARTS = /^[vV]?(\d+(?:\.\d+)*)([\w.-]*)(?:\+[\w.-]+)?$/;
const PEP_440 =
  /^(?:[._]?(a|alpha|b|beta|c|rc|pre|preview)[._-]?(\d*))?(?:[._-]?post[._-]?(\d*))?(?:[._-]?dev[._-]?(\d*))?$/i;
const SEMVER = /^-[\da-z-]+(\.[\da-z-]+)*$/i;
const STAGES: Readonly<Record<string, string>> = { a: "alpha", b: "beta", c: "rc", pre: "rc", preview: "rc" };
const LONGEST_NAME = 100;

export function parseVersionName(text: string): VersionName | undefined {
  const [, digits, suffix = ""] = (text.length <= LONGEST_NAME && PARTS.exec(text)) || [];
  if (digits === undefined) return undefined;
  const plain = { numbers: digits.split("."), suffix, pre: [], post: -1, dev: Infinity };
  if (SEMVER.test(suffix)) {
    const words = suffix.toLowerCase().match(/\d+|[a-z]+/g) ?? [suffix];
    return { ...plain, pre: words.map((word) => (/\d/.test(word) ? Number(word) : word)) };
  }
  const parts = /[._-]$/.test(suffix) ? null : PEP_440.exec(suffix.toLowerCase());
  if (!parts) return undefined;
  const [, stage, count, post, dev] = parts;
  // 1.0.dev1 comes before 1.0a1, and a number sorts before any word.
  const unstaged = dev !== undefined && post === undefined ? [-1] : [];
  return {
    ...plain,
    pre: stage ? [STAGES[stage] ?? stage, Number(count)] : unstaged,
    post: Number(post ?? -1),
    dev: Number(dev ?? Infinity),
  };
}

export const isPrerelease = ({ pre, dev }: VersionName): boolean => pre.length > 0 || dev !== Infinity;

/** `v1` and `v1.2` also name a series, and some projects move such a tag to each of its releases. */
export const isShort = ({ numbers, suffix }: VersionName): boolean => numbers.length < 3 && suffix === "";

/** `v1.2` becomes `v1.2.0`, since the folder `v1.2` leads to the highest release of that series. */
export function folderOf(version: VersionName): string {
  const { numbers, suffix } = version;
  return `v${(isShort(version) ? [...numbers, "0", "0"].slice(0, 3) : numbers).join(".")}${suffix}`;
}

type Part = string | number;

const compareParts = (a: Part, b: Part): number =>
  typeof a === typeof b ? Number(a > b) - Number(a < b) : typeof a === "number" ? -1 : 1;

/** The shorter list is filled up with `absent`. */
function compareLists(a: readonly Part[], b: readonly Part[], absent: number): number {
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    const order = compareParts(a[at] ?? absent, b[at] ?? absent);
    if (order !== 0) return order;
  }
  return 0;
}

/** Negative if `a` is the earlier version. */
export const compareVersions = (a: VersionName, b: VersionName): number =>
  compareLists(a.numbers.map(Number), b.numbers.map(Number), 0) ||
  Number(a.pre.length === 0) - Number(b.pre.length === 0) ||
  compareLists(a.pre, b.pre, -Infinity) ||
  compareLists([a.post, a.dev], [b.post, b.dev], 0);

/** The version that a tag names, if it starts with `prefix`. */
export const versionOfTag = (tag: string, prefix: string): VersionName | undefined =>
  tag.startsWith(prefix) ? parseVersionName(tag.slice(prefix.length)) : undefined;
