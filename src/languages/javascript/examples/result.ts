// What a comment is compared with: the value of its code, or what that printed.
import type { Outcome } from "../../../model/example.js";
import type { Observation } from "../steps.js";
import { observationOf, tidy } from "../values/compare.js";
import type { Setting } from "../values/expectation.js";
import { withoutFrames } from "../values/printed.js";
import { quoteOf, type Style } from "../values/style.js";
import { quote } from "../values/tokens.js";
import type { ArrowComment } from "./arrow-comments.js";

/** A comment in its place. */
export interface Claim {
  comment: ArrowComment;
  setting: Setting;
  /** The code that the comment is about, whose quotes are a hint. */
  code: string;
  /** The call whose value a declaration stores, if it is short enough for a headline. */
  call?: string;
}

export interface Result {
  seen: Observation;
  /** It was printed, so a string stands without its quotes. */
  asText: boolean;
}

export function styleOf({ comment, code }: Claim): Style {
  const { value } = comment.expectation;
  return { old: value, quote: quoteOf(value, code) };
}

/** The value, or what was printed where that is all the example gives. */
export function resultOf({ setting }: Claim, outcome: Outcome): Result {
  const seen = observationOf(outcome);
  const text = withoutFrames(tidy(outcome.output));
  if (text === "" || !(setting.prints || seen.printed === "undefined"))
    return { seen, asText: setting.prints === true };
  return { seen: { printed: quote(text), text, variants: /^[[{]/.test(text) ? [text] : [] }, asText: true };
}
