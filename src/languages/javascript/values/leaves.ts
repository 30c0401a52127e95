// One number, string or date in the place of another, in the form that the old one has.
import { quote, stringValue, tokensOf } from "./tokens.js";

const NUMBER = /^([-+]?(?:0[box][\da-f_]+|(?=\.?\d)[\d_]*(?:\.(\d+))?(?:e[+-]?\d+)?))(\.\.\.|…)?$/i;
const RADIX: Record<string, number> = { b: 2, o: 8, x: 16 };
/** A number with more digits than this is one that people round. */
const LONG = /\.\d{9}/;

/** How far the text may differ from the value, and still be right. */
export interface Leeway {
  /** `3.33` stands for a third of ten, and `'abc...'` for a longer string. */
  abridged?: boolean;
}

function mendNumber(old: string, actual: string, { abridged }: Leeway): string | undefined {
  const [, digits, decimals = "", dots] = NUMBER.exec(old) ?? [];
  if (digits === undefined || !NUMBER.test(actual)) return undefined;
  const value = Number(actual);
  if (!dots && Object.is(Number(digits.replaceAll("_", "")), value)) return old;
  const places = Math.min(decimals.length, 100);
  const isLonger = places > 0 && (/\.(\d+)$/.exec(actual)?.[1]?.length ?? 0) > places;
  const cut = actual.slice(0, actual.indexOf(".") + 1 + places);
  if (isLonger && (dots || (abridged && places > 1 && places < 9 && LONG.test(actual)))) {
    const rounded = value.toFixed(places);
    if (digits === cut || (abridged && digits === rounded)) return old;
    return dots ? cut + dots : rounded;
  }
  const [prefix, letter = ""] = /^0([box])/i.exec(old) ?? [];
  if (prefix && Number.isSafeInteger(value) && value >= 0) {
    const spelled = value.toString(RADIX[letter.toLowerCase()]).padStart(old.length - 2, "0");
    return prefix + (/[A-F]/.test(old.slice(2)) ? spelled.toUpperCase() : spelled);
  }
  if (old.includes("_") && /^-?\d+$/.test(actual)) return actual.replace(/\B(?=(\d{3})+$)/g, "_");
  if (/^-?\./.test(old)) return actual.replace(/^(-?)0\./, "$1.");
  const padded = value.toFixed(places);
  return decimals.endsWith("0") && !dots && Number(padded) === value && !Object.is(value, -0)
    ? padded
    : actual;
}

function stringIn(text: string): string | undefined {
  const [only, more] = /^['"`]/.test(text) ? tokensOf(text) : [];
  return only?.kind === "string" && !more ? stringValue(only.text) : undefined;
}

function mendString(old: string, actual: string, { abridged }: Leeway): string | undefined {
  const [stated, value] = [stringIn(old), stringIn(actual)];
  if (stated === undefined || value === undefined) return undefined;
  const start = abridged ? /^([\s\S]+?)(?:\.\.\.|…)$/.exec(stated)?.[1] : undefined;
  if (stated === value || (start !== undefined && value.startsWith(start))) return old;
  if (!old.startsWith("`")) return quote(value, old.charAt(0));
  return /^[ -~]*$/.test(value) && !/[`\\$]/.test(value) ? `\`${value}\`` : quote(value);
}

const BARE_WORD = /^(?!(?:true|false|null|undefined|NaN|Infinity)$)\p{L}[\p{L}\p{N}_]*$/u;

export const isBareWord = (text: string): boolean => BARE_WORD.test(text);

/** Within a list, some authors write a string of one word without quotes: `[tea, milk]`. */
export function mendBareWord(old: string, actual: string): string | undefined {
  const word = isBareWord(old) ? stringIn(actual) : undefined;
  return word !== undefined && isBareWord(word) ? word : undefined;
}

/** `new TypeError('no lid')` for what prints as `TypeError: no lid`. */
function mendError(old: string, actual: string): string | undefined {
  const [, opening, mark = "'", message] = /^((?:new )?)\w*Error\((['"])(.*)\2\)$/.exec(old) ?? [];
  const [, name, right = ""] = /^(\w*Error): (.*)$/.exec(actual) ?? [];
  if (opening === undefined || name === undefined) return undefined;
  return `${opening}${name}(${message === right ? mark + right + mark : quote(right, mark)})`;
}

const timeOf = (text: string): number =>
  Date.parse(/^new Date\(['"](\d{4}-\d\d-\d\d(?:T[\d:.]+Z)?)['"]\)$/.exec(text)?.[1] ?? "");

/** What Node prints in place of a value that it does not go into, and the values that it stands for. */
const PLACEHOLDERS: [RegExp, RegExp][] = [
  [/^\[Object\]$/, /^\{/],
  [/^\[Array\]$/, /^\[\s/],
  [/^\[Function\]$/, /^\[(Async)?Function\b/],
  [/^Set\(\)$/, /^Set\(0\)/],
  [/^Map\(\)$/, /^Map\(0\)/],
  [/^\[Circular\]$/, /^\[Circular\b/],
];

/** `old` itself if it is right; undefined if these are not two single values of one kind. */
export function mendLeaf(old: string, actual: string, leeway: Leeway): string | undefined {
  if (timeOf(old) === timeOf(actual)) return old;
  if (PLACEHOLDERS.some(([stated, value]) => stated.test(old) && value.test(actual))) return old;
  // A class stands for any instance of it.
  if (
    /^[A-Z]\w*$/.test(old) &&
    new RegExp(`^\\[?${old}(?:: |(?:\\(\\d+\\))? [[{])`).test(actual) &&
    leeway.abridged
  )
    return old;
  return mendError(old, actual) ?? mendNumber(old, actual, leeway) ?? mendString(old, actual, leeway);
}
