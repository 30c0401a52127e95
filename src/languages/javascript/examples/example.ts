import type { Example, Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import type { Range, TextEdit } from "../../../text/text.js";
import type { StepData } from "../steps.js";

/** How one form of assertion is judged and corrected. */
export interface Assertion {
  matches(outcome: Outcome, comparison: Comparison): boolean;
  /** Only the run shows that there is nothing to judge. */
  skips?(outcome: Outcome, comparison: Comparison): boolean;
  show(outcome: Outcome, comparison: Comparison): string;
  correct(outcome: Outcome, comparison: Comparison): TextEdit[];
}

export interface JsExample extends Example {
  data?: StepData;
  assertion?: Assertion;
}

export const codeExample = (input: string, range: Range, data: StepData): JsExample => ({
  role: "code",
  input,
  expected: "",
  expectsError: false,
  range,
  data,
});

export const skippedExample = (range: Range): JsExample => ({
  ...codeExample("", range, { kind: "statement" }),
  role: "skipped",
});
