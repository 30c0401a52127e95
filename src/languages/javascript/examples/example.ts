import type { Example, Outcome } from "../../../model/example.js";
import type { Comparison } from "../../../model/language.js";
import type { Range, TextEdit } from "../../../text/text.js";
import type { StepData } from "../steps.js";

export interface Headline {
  subject?: string;
  verb?: string;
}

/** How one form of assertion is judged and corrected. */
export interface Assertion {
  matches(outcome: Outcome, comparison: Comparison): boolean;
  /** Only the run shows that there is nothing to judge, and why. */
  skips?(outcome: Outcome, comparison: Comparison): string | undefined;
  describe(outcome: Outcome): Headline;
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

export const skippedExample = (range: Range, reason: string): JsExample => ({
  ...codeExample("", range, { kind: "statement" }),
  role: "skipped",
  reason,
});

export const inferred = (examples: readonly JsExample[]): JsExample[] =>
  examples.map((each) => ({ ...each, inferred: true }));

const IMPORT =
  /^(?:import [^;'"]{0,1000}['"][^'"\n]+['"]|(?:const|let|var) [^;=]{1,500}= require\(['"][^'"\n]+['"]\)[\w.]*)/gm;

/** A block that is only a sketch may still import what later ones use. */
export function importsIn(text: string): JsExample[] {
  return Array.from(text.matchAll(IMPORT), ({ 0: code, index: start }) =>
    codeExample(code, { start, end: start + code.length }, { kind: "statement" }),
  );
}
