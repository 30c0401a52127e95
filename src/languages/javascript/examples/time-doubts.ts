// Results that show another moment or another place than the run has.
import type { Example, Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import type { Observation } from "../steps.js";
import { type Claim, resultOf } from "./result.js";

const UNIT =
  /(?:\d|\b(?:an?|one|two|few|some) )\s?(?:ms|s|(?:milli)?sec(?:ond)?s?|min(?:ute)?s?|hours?|time|while)\b/i;
const WAITS = /^\W*(?:after|wait\w*|sleep)\b|\b(?:later|pass(?:es)?|elapses?)\W*$/i;

/** The reason to leave a result unchecked where a comment lets time pass, and a timer is still due. */
export function waitsInWords(
  { range }: Example,
  { data }: Outcome,
  { block }: Comparison,
): string | undefined {
  if (!(data as Observation | undefined)?.pending) return undefined;
  const { text } = block.text;
  const above = text.slice(0, range.start).match(/(?<=^[ \t]*\/[/*]).{1,200}/gm) ?? [];
  const own = /\/\/.*$/.exec(text.slice(range.start, range.end))?.[0] ?? "";
  const waits =
    above.some((comment) => WAITS.test(comment) && UNIT.test(comment)) ||
    (/\b(after|later)\b/i.test(own) && UNIT.test(own));
  return waits ? "seems to show a result after time has passed, which only a comment says" : undefined;
}

const YEAR = /\b(?:19|20)\d\d(?!\d)/g;
const OFFSET = /(?<=\d\d:\d\d(?::\d\d)?(?:\.\d+)? ?)[-+]\d\d:?\d\d/g;

/** The result has this year where the text has another. */
function showsToday({ comment, code }: Claim, actual: string): boolean {
  const year = String(new Date().getUTCFullYear());
  const stated: string[] = comment.expectation.value.match(YEAR) ?? [];
  const given: string[] = actual.match(YEAR) ?? [];
  return stated.length > 0 && !stated.includes(year) && given.includes(year) && !code.includes(year);
}

/** `10:00-05:00` or `GMT-0500`, where the result is in UTC. */
function showsOtherZone({ comment, code }: Claim, actual: string, { dated }: Observation): boolean {
  const { value } = comment.expectation;
  if (/GMT[-+](?!0000)\d{4}/.test(value)) {
    const isQuotedDate = dated !== undefined && /^['"]/.test(value);
    return actual.includes("GMT+0000") || isQuotedDate || Date.parse(value) === Date.parse(actual);
  }
  const inUtc = value.replace(OFFSET, (offset) => (offset.includes(":") ? "+00:00" : "+0000"));
  return inUtc !== value && [inUtc, inUtc.slice(1, -1)].includes(actual) && !code.match(OFFSET);
}

/** The reason to leave a result unchecked that shows when or where its author ran it. */
export function doubtOfTime(claim: Claim, outcome: Outcome): string | undefined {
  const { seen } = resultOf(claim, outcome);
  const actual = seen.text ?? seen.printed ?? "";
  if (seen.zone) return `is right in the time zone ${seen.zone}, but examples run in UTC`;
  if (outcome.consulted?.includes("clock") && showsToday(claim, actual)) return "depends on today's date";
  return showsOtherZone(claim, actual, seen)
    ? "shows the offset of its author's time zone, and examples run in UTC"
    : undefined;
}
