// One statement may return a value, print, and change a variable. A comment may be about any of these.
import type { Outcome } from "../../../model/example.js";
import { observationOf, tidy } from "../values/compare.js";
import { likeness } from "../values/printed.js";
import { jointOutcomes, outcomeMeant } from "./joint-output.js";
import { type Claim, resultOf } from "./result.js";

const MOST_LINES = 50;

const printing = (output: string): Outcome => ({ output, data: { printed: "undefined" } });

/** After `list.push(4)`, a comment may show the list. */
function stateOf(outcome: Outcome): Outcome[] {
  const { state } = observationOf(outcome);
  return state ? [{ output: "", data: state }] : [];
}

/** The outcome as a whole, and each part of it that a comment may show alone. On a tie, the first is meant. */
function partsOf({ comment: { label, tail }, setting }: Claim, outcome: Outcome): Outcome[] {
  const { printed = "undefined", text, lastArgument, passes } = observationOf(outcome);
  if (passes) return [printing(passes.join("\n"))];
  const output = tidy(outcome.output);
  const last = lastArgument ? [{ output: "", data: lastArgument }] : [];
  if (output === "") return [outcome, ...last];
  const hasValue = setting.logs || (printed !== "undefined" && label.kind !== "printed");
  const value = hasValue ? [{ ...outcome, output: "" }] : [];
  const whole = setting.logs ? [...value, outcome] : [outcome, ...value];
  if (label.declared || /return/i.test(label.marker)) return [...whole, ...last];
  const both = hasValue ? [printing(output), printing(`${output}\n${text ?? printed}`)] : [];
  const lines =
    label.kind === "none" && tail.length === 0 && output.includes("\n") ? output.split("\n", MOST_LINES) : [];
  return [...whole, ...last, ...both, ...lines.map(printing)];
}

/** `Intl` puts spaces into dates and amounts that look like the ordinary one, which is what authors type. */
function withPlainSpaces(outcome: Outcome): Outcome[] {
  const text = JSON.stringify(outcome);
  const plain = text.replace(/[\u00a0\u2009\u202f]/g, " ");
  return plain === text ? [outcome] : [outcome, JSON.parse(plain)];
}

/** A comment is right if it matches any of these. */
export const readingsOf = (claim: Claim, outcome: Outcome): Outcome[] =>
  outcome.error === undefined
    ? [...partsOf(claim, outcome), ...jointOutcomes(outcome), ...stateOf(outcome)].flatMap(withPlainSpaces)
    : [outcome];

/** What a stale comment is about: the reading that is most like it. */
export function readingMeant(claim: Claim, outcome: Outcome): Outcome {
  if (outcome.error !== undefined) return outcome;
  const { value } = claim.comment.expectation;
  const isAlike = (each: Outcome): boolean => {
    const { printed = "" } = observationOf(each);
    return /[[{]/.test(value) ? /[[{]/.test(printed) : printed !== "undefined" && !/[[{]/.test(printed);
  };
  const state = isAlike(outcome) || outcome.output !== "" ? undefined : stateOf(outcome).find(isAlike);
  const joint = outcomeMeant(claim.comment, outcome);
  if (state || joint !== outcome) return state ?? joint;
  const scoreOf = (reading: Outcome): number => {
    const { text, printed = "" } = resultOf(claim, reading).seen;
    const isQuoted = /^['"]/.test(value) && observationOf(reading).text !== undefined;
    return likeness(value, text ?? printed) + (isQuoted ? 0.1 : 0);
  };
  const parts = partsOf(claim, outcome);
  return parts.length === 1
    ? (parts[0] ?? outcome)
    : parts.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best));
}
