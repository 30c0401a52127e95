// Arrows below a run of `console` calls may show what all of them print, and not only what the last does.
import type { Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import { observationOf, sameText } from "../values/compare.js";
import { quote, samePrinted } from "../values/tokens.js";
import type { ArrowComment } from "./arrow-comments.js";

/** The outcome as if the last two calls were one, then the last three, and so on. */
export function jointOutcomes(outcome: Outcome): Outcome[] {
  const { logged = [] } = observationOf(outcome);
  return logged.slice(1).map((_text, at) => ({ output: logged.slice(-at - 2).join("\n") }));
}

/** Whether each line of the comment shows one call's text or value. */
export function matchesCallByCall(
  { expectation }: ArrowComment,
  outcome: Outcome,
  comparison: Comparison,
): boolean {
  const lines = expectation.whole.split("\n");
  const texts = observationOf(outcome).logged?.slice(-lines.length) ?? [];
  const shows = (line: string, text = ""): boolean =>
    sameText(line, text, comparison) || samePrinted(line, /^[[{]/.test(text) ? text : quote(text));
  return (
    lines.length > 1 && texts.length === lines.length && lines.every((line, at) => shows(line, texts[at]))
  );
}

/** What a stale comment is about: as many calls as give each of its arrows a line. */
export function outcomeMeant({ arrows }: ArrowComment, outcome: Outcome): Outcome {
  const fills = (text: string): boolean => text.split("\n").length >= arrows;
  const own = observationOf(outcome).logged?.at(-1);
  if (own === undefined || fills(own)) return outcome;
  const joint = jointOutcomes(outcome);
  return joint.find(({ output }) => fills(output)) ?? joint.at(-1) ?? outcome;
}
