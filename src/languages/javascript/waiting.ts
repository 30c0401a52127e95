import type { Example, Outcome } from "../../model/example.js";
import type { Comparison } from "../../model/language.js";
import type { Observation } from "./steps.js";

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
