import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import type { Observation } from "../steps.js";
import { datesLike, findDate, plainDates } from "./dates.js";
import type { Expectation } from "./expectation.js";
import type { Leeway } from "./leaves.js";
import { mendValue } from "./mend.js";
import { inNotationOf, unqualified } from "./notation.js";
import { sameValuesPrinted } from "./printed.js";
import { restyle, type Style } from "./style.js";
import { samePrinted, stringValue, tokensOf } from "./tokens.js";

export const observationOf = ({ data }: Outcome): Observation => (data ?? {}) as Observation;

/** Without what an editor would strip from the ends of lines. */
export const tidy = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();

/** What would end a comment's line, or be lost or invisible in one. */
export const UNWRITABLE = /[^\P{Cc}\n\t]|[\u2028\u2029\ufeff]|\p{Surrogate}/u;

/** Inside a doc comment, `*\/` is how one writes what would close it. */
export const escapeCloser = (text: string): string => text.replaceAll("*/", "*\\/");

export function sameText(expected: string, actual: string, comparison: Comparison): boolean {
  const plain = (text: string): string => tidy(text.replace(/\*\\+\//g, "*/"));
  const [left, right] = comparison.filter(plain(expected), plain(actual));
  return tidy(left) === tidy(right);
}

/** The value as it would stand in place of the old one. */
export const shownValue = (seen: Observation, style: Style): string =>
  restyle(formsOf(seen, style)[0] ?? "", style);

/** How the value prints, in the author's notation. The usual form comes first. */
function formsOf(
  { printed = "undefined", dated, worded, variant, plain, variants = [] }: Observation,
  { old }: Style,
): string[] {
  const usual = dated && findDate(old) >= 0 ? datesLike(old, dated) : printed;
  const shortened = variants.filter((variant) => old.includes("more item") && variant.includes("more item"));
  const others = [worded && unqualified(old, worded), variant, /['"[{]/.test(old) && plain];
  return [usual, ...shortened, ...others.flatMap((form) => form || [])].map((form) =>
    inNotationOf(old, form),
  );
}

/** The old value with as little changed as makes it right; undefined if nothing of it can stay. */
export function mendedValue(seen: Observation, style: Style, leeway?: Leeway): string | undefined {
  const distance = (text: string): number =>
    text === style.old ? -1 : Math.abs(text.length - style.old.length);
  const mended = formsOf(seen, style).flatMap((form) => mendValue(form, style, leeway) ?? []);
  return mended.sort((a, b) => distance(a) - distance(b))[0];
}

/** `asText`: the value was printed, so a string stands without its quotes whatever it looks like. */
export function matchesValue(
  { whole, value, expression, literal }: Expectation,
  seen: Observation,
  { style, asText, ...leeway }: { style: Style; asText: boolean } & Leeway,
  comparison: Comparison,
): boolean {
  if (seen.compared?.equal && seen.compared.expression === expression) return true;
  const mayBeBare = asText || !literal;
  for (const text of [seen.text, seen.converted]) {
    if (text === undefined) continue;
    if (whole !== value && sameText(whole, text, comparison)) return true;
    if (mayBeBare && sameText(value, text, comparison) && (value !== "" || asText)) return true;
    if (asText && /[[{]/.test(text) && samePrinted(value, text)) return true;
    if (asText && [value, whole].some((each) => sameValuesPrinted(each, text, leeway))) return true;
  }
  if (value === "") return false;
  if (mendedValue(seen, { ...style, old: value }, leeway) === value) return true;
  const spell = (text: string): string => (seen.dated ? plainDates(text) : text).replace(/\*\\\//g, "*/");
  return [...(seen.variants ?? []), seen.printed ?? "undefined", shownValue(seen, style)].some((form) => {
    const [left, right] = comparison.filter(value, form);
    return samePrinted(left, right) || samePrinted(spell(left), spell(right));
  });
}

/** The class and the message that a text names, where it names them. */
export function claimOf(text: string): { name?: string; message?: string } {
  const [head = "", name] = /^(?:an? |new )?`?([A-Z][\w$]*)`?(?: \[\w+\])?(?=[:(\s]|$)/.exec(text) ?? [];
  if (/^((an? )?(error|exception))?[.!]?$|^Error!/.test(text)) return {};
  const rest = text.slice(head.length);
  return { name, message: rest === "" ? undefined : rest.replace(/^:?[ \n]?/, "") };
}

function sameMessage(claimed: string, message: string, comparison: Comparison): boolean {
  const tokens = tokensOf(claimed).filter(({ text }) => !/^[()]$/.test(text));
  const [only] = tokens;
  if (tokens.length === 1 && only?.kind === "string" && stringValue(only.text) === message) return true;
  const cut = /^([\s\S]+?) ?(?:\.\.\.|…)$/.exec(claimed)?.[1];
  return (cut !== undefined && message.startsWith(cut)) || sameText(claimed, message, comparison);
}

/** V8's own messages, which other engines and other versions word in other ways. */
const ENGINE_MESSAGE =
  /^Cannot (?:read|set|add|assign to|delete|destructure|convert|define|redefine|mix|use 'in'|access)|^(?:Unexpected (?:token|end)|Unterminated string|Expected .* in JSON|Assignment to constant)|is not (?:a function|a constructor|iterable|defined|valid JSON)/;

/** With `anyEngine`, the class is enough for an error that the engine itself throws. */
export function matchesError(
  { whole, value }: Expectation,
  outcome: Outcome,
  comparison: Comparison,
  { anyEngine = false } = {},
): boolean {
  const { names = [], message = "" } = observationOf(outcome).thrown ?? {};
  const byParts = (text: string): boolean => {
    const claim = claimOf(text);
    if (claim.name !== undefined && !names.includes(claim.name)) return false;
    if (claim.message === undefined) return true;
    if (anyEngine && /^(Type|Syntax|Reference)Error$/.test(claim.name ?? "") && ENGINE_MESSAGE.test(message))
      return true;
    return names.length > 0 ? sameMessage(claim.message, message, comparison) : samePrinted(text, message);
  };
  return (
    byParts(value) || (whole !== value && byParts(whole)) || sameText(value, outcome.error ?? "", comparison)
  );
}
