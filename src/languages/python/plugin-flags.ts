// What the flags of doctestplus and Sybil let pass.
import type { PythonBlock } from "./blocks.js";

export const PLUGIN_FLAGS = [
  "FIX",
  "FLOAT_CMP",
  "IGNORE_OUTPUT",
  "IGNORE_OUTPUT_3",
  "IGNORE_WARNINGS",
  "SHOW_WARNINGS",
  "REMOTE_DATA",
  "KEEP_TRAILING_WHITESPACE",
];

/** No directive can set this one. It stands for Sybil's default. */
export const IGNORE_TRAILING_WHITESPACE = "ignore trailing whitespace";
/** Nor this one: as in xdoctest, an example that states no output may give any. */
export const IGNORE_UNSTATED_OUTPUT = "ignore unstated output";
export const DEFAULT_TOLERANCE = { relative: 1e-5, absolute: 1e-8 };

type Texts = [want: string, got: string];
type Match = (want: string, got: string, flags: ReadonlySet<string>) => boolean;

// A float stands between separators, and takes with it the spaces that pad it.
const FLOAT =
  /(?<=^|[\s*+,<=([])[ \t]{0,40}([+-]?(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+|inf)|nan)(?=[\s*+,<=([>j)\]}-]|\.{3}|$)/g;

const floatsIn = (text: string): number[] =>
  Array.from(text.matchAll(FLOAT), ([, number = ""]) => Number(number.replace("inf", "Infinity")));

function floatsMatch(
  texts: Texts,
  flags: ReadonlySet<string>,
  tolerance = DEFAULT_TOLERANCE,
  match: Match,
): boolean {
  const [want = "", got = ""] = texts.map((text) =>
    flags.has("NORMALIZE_WHITESPACE") ? text.trim().split(/\s+/).join(" ") : text,
  );
  const blanked = (text: string): string => text.replace(FLOAT, "0.0");
  if (!match(blanked(want), blanked(got), flags)) return false;
  const actual = floatsIn(got);
  const fitsAt = (numbers: number[], at: number): boolean =>
    numbers.every((stated, index) => {
      const value = actual[at + index];
      if (value === undefined) return false;
      const limit = tolerance.absolute + tolerance.relative * Math.abs(stated);
      return Object.is(value, stated) || (Number.isFinite(stated) && Math.abs(value - stated) <= limit);
    });
  const [first = [], ...rest] = (flags.has("ELLIPSIS") ? want.split(/\.{3}(?!\.)/) : [want]).map(floatsIn);
  const last = rest.pop();
  if (!last) return first.length === actual.length && fitsAt(first, 0);
  const end = actual.length - last.length;
  let at = first.length;
  for (const numbers of rest) {
    while (at < end && !fitsAt(numbers, at)) at++;
    at += numbers.length;
  }
  return at <= end && fitsAt(first, 0) && fitsAt(last, end);
}

/** FIX: what differs between versions of Python and NumPy, and between machines. */
const portable = (text: string): string =>
  text
    .replace(/(?<!\w)u(?=r?['"])/gi, "")
    .replace(/(?<=['"])[|<>](?=[biufcSaUV]\d+['"])/g, "")
    .replace(/(?<=['"][iu])[48](?=['"])/g, "")
    .replace(/(?<=\d)L/g, "");

const withoutTrailingSpace = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n");

export function pluginAccepts(
  given: Texts,
  flags: ReadonlySet<string>,
  tolerance: PythonBlock["tolerance"],
  match: Match,
): boolean {
  if (flags.has("IGNORE_OUTPUT") || flags.has("IGNORE_OUTPUT_3")) return true;
  if (flags.has(IGNORE_UNSTATED_OUTPUT) && given[0] === "") return true;
  let [want, got] = flags.has("FIX") ? [portable(given[0]), portable(given[1])] : given;
  if (flags.has(IGNORE_TRAILING_WHITESPACE) && !flags.has("KEEP_TRAILING_WHITESPACE")) {
    [want, got] = [withoutTrailingSpace(want), withoutTrailingSpace(got)];
    if (flags.has("ELLIPSIS")) want = want.replace(/ \.\.\.$/gm, "...");
  }
  return flags.has("FLOAT_CMP") ? floatsMatch([want, got], flags, tolerance, match) : match(want, got, flags);
}
