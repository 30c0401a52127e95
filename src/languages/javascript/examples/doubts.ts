// Where only the run can show that a comment states no result. Each reason follows "It is unchecked because it".
import type { Outcome } from "../../../model/example.js";
import { mendedValue, observationOf, tidy } from "../values/compare.js";
import { findDate } from "../values/dates.js";
import { mendGist, resembles, sameGist } from "../values/printed.js";
import {
  countWordItems,
  describesFunction,
  isSentence,
  namesObjects,
  UNSPACED_SCRIPT,
} from "../values/prose.js";
import { isSpelledOut } from "../values/tokens.js";
import { type Claim, resultOf, styleOf } from "./result.js";
import { doubtOfTime } from "./time-doubts.js";

export const UNDECIDED = "is never reached, or has another value on each pass";
export const DESCRIBED = "seems to describe its result in words or as a type";

/** Whether words after an arrow, which did not match, describe the result. */
function areWordsProse(claim: Claim, outcome: Outcome): boolean {
  const { value } = claim.comment.expectation;
  if (outcome.error !== undefined) return value.split(/\s+/).length > 2;
  const { seen } = resultOf(claim, outcome);
  // One capitalised word after an object names its class.
  if (!/\s/.test(value) && !UNSPACED_SCRIPT.test(value))
    return /^(?!\[(class|Function))[\w ()]*[[{]/.test(seen.printed ?? "") || seen.dated !== undefined;
  return seen.text === undefined && seen.compared === undefined;
}

/** A sentence in another script that quotes a line of the result, where English labels would set that line off. */
const isTranslatedAround = (comment: string, actual: string): boolean =>
  actual
    .split("\n")
    .some(
      (line) => line.length > 2 && comment.includes(line) && /[^\P{L} -~]/u.test(comment.replace(line, "")),
    );

function doubtOfText(claim: Claim, outcome: Outcome): string | undefined {
  const { label, expectation } = claim.comment;
  const { seen } = resultOf(claim, outcome);
  if (
    isTranslatedAround(expectation.whole, outcome.error ?? seen.text ?? "") ||
    expectation.whole.startsWith("ƒ ")
  )
    return DESCRIBED;
  if (expectation.kind === "error") {
    const isError = outcome.error !== undefined || /^\[?\w*Error\b/.test(seen.text ?? seen.printed ?? "");
    return isError ? undefined : "names an error that is not thrown, and may be one of the type checker";
  }
  const actual = seen.text ?? seen.converted ?? seen.printed ?? "";
  if (/ (assuming|unless|provided) /.test(expectation.whole)) return DESCRIBED;
  const isListed = label.kind === "printed" && mendGist(expectation.whole, actual) !== undefined;
  const isOutput = label.kind === "printed" && seen.text !== undefined && /[:：]/.test(label.marker);
  // `Map with two entries` has the words of the value, but is not how any value is written.
  if (seen.text === undefined && seen.converted === undefined && isSentence(expectation.whole))
    return DESCRIBED;
  const isStale =
    outcome.error === undefined && (isOutput || resembles(expectation.whole, actual) || isListed);
  return isStale ? undefined : "has a comment that seems to be a remark, and not its result";
}

function doubtOfInferred(claim: Claim, outcome: Outcome): string | undefined {
  const { comment, setting } = claim;
  const { expectation, label } = comment;
  const { seen } = resultOf(claim, outcome);
  const { printed = "", compared, text } = seen;
  const isSilent = outcome.error === undefined && printed === "undefined" && tidy(outcome.output) === "";
  if (isSilent && setting.mayActLater) return "gives and prints nothing at the place of its comment";
  const lines = expectation.whole.split("\n");
  const shown = text?.split("\n").length ?? lines.length;
  const isLonger =
    setting.prints &&
    (text === undefined && setting.logs ? printed.split("\n").length : shown) < lines.length;
  if (isLonger && (setting.othersPrint || sameGist(lines.slice(-shown).join("\n"), text ?? "", true)))
    return "shows what several statements print";
  // No comment accounts for a name or a package that is missing.
  if (expectation.doubtful && observationOf(outcome).cause === undefined) return doubtOfText(claim, outcome);
  if (outcome.error !== undefined || label.kind === "throws") return undefined;
  if (
    /^(\[(\w*Function|class)\b|Object \[\w*(Generator|Iterator)[\w ]*\])/.test(printed) &&
    expectation.literal
  )
    return "gives a function or an iterator, so its comment seems to be about what that yields";
  const goesOn = /^ ?[^\P{L} -~]|^ [a-z]/u.test(expectation.whole.slice(expectation.value.length));
  if (goesOn && expectation.value[0] !== printed[0] && /^[\w ()]*[[{]/.test(printed)) return DESCRIBED;
  if (/^\w.*Promise \{\s+<pending>/s.test(printed) && !printed.startsWith("Promise"))
    return "gives an object that is still pending, so its comment seems to be about what that comes to";
  if (setting.isPartial && /^[A-Za-z_][\w ]* \{/.test(printed))
    return "is a step of a chain that has no value yet";
  const namesUnknown =
    expectation.expression &&
    expectation.literal &&
    !compared &&
    !isSpelledOut(expectation.value) &&
    countWordItems(expectation.value) === 0;
  return namesUnknown ? DESCRIBED : undefined;
}

/** A value in which words stand for some parts, or a date in words after an object that is no `Date`. */
function isSketch(claim: Claim, outcome: Outcome): boolean {
  const { value, formal } = claim.comment.expectation;
  const { seen } = resultOf(claim, outcome);
  if (seen.text !== undefined) return false;
  if (findDate(value) === 0)
    return seen.converted !== undefined && !/^\d{4}-[\d-]+T[\d:.]+Z$|^Invalid Date$/.test(seen.printed ?? "");
  if (/[:,[]\s*function\b/.test(value) && formal) return true;
  const words = formal && !seen.compared ? countWordItems(value) : 0;
  return words > 0 && countWordItems(mendedValue(seen, styleOf(claim)) ?? "") < words;
}

export function doubtOf(claim: Claim, outcome: Outcome, matches: () => boolean): string | undefined {
  const { label, expectation } = claim.comment;
  const { kind, value } = expectation;
  const observed = observationOf(outcome);
  if (kind === "value" && (describesFunction(value, observed) || namesObjects(value, observed)))
    return DESCRIBED;
  if (matches()) return undefined;
  if (outcome.error === undefined && isSketch(claim, outcome)) return DESCRIBED;
  const dated = outcome.error === undefined ? doubtOfTime(claim, outcome) : undefined;
  if (dated || !label.declared) return dated ?? doubtOfInferred(claim, outcome);
  return kind === "words" && areWordsProse(claim, outcome) ? DESCRIBED : undefined;
}
