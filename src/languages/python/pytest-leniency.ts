// What pytest's three flags let pass, beyond doctest's own comparison.

// The look-behind keeps a long run of digits from being tried at each of its places.
const FLOAT = /[+-]?(?<!\d)(?:\d*\.\d+|\d+\.|\d+(?=e[+-]?\d))(?:e[+-]?\d+)?/gi;

const withoutPrefix = (text: string, letter: string): string =>
  text.replace(new RegExp(`(?<![\\p{L}\\p{N}_])${letter}(?=r?['"])`, "giu"), "");

/** One unit of the last digit that is written. */
function toleranceOf(written: string): number {
  const [digits = "", exponent = "0"] = written.toLowerCase().split("e");
  return 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0));
}

/** `got`, with each float that is close enough to its counterpart written as that. */
function roundedLike(want: string, got: string): string {
  const written = want.match(FLOAT) ?? [];
  if (written.length !== got.match(FLOAT)?.length) return got;
  let at = 0;
  return got.replace(FLOAT, (actual) => {
    const expected = written[at++] ?? actual;
    return Math.abs(Number(expected) - Number(actual)) <= toleranceOf(expected) ? expected : actual;
  });
}

export function asPytestSees(
  texts: [string, string],
  flags: ReadonlySet<string>,
): [want: string, got: string] {
  const [want = "", got = ""] = texts
    .map((text) => (flags.has("ALLOW_UNICODE") ? withoutPrefix(text, "u") : text))
    .map((text) => (flags.has("ALLOW_BYTES") ? withoutPrefix(text, "b") : text));
  return [want, flags.has("NUMBER") ? roundedLike(want, got) : got];
}
