// A session that no tool runs was copied from a terminal, and its author did not write for doctest.
import type { Outcome } from "../../model/example.js";
import type { Comparison, Suspicion } from "../../model/language.js";
import { isBlank } from "../../text/text.js";
import { printedLines } from "../transcripts.js";
import { detailsOf, type PythonExample } from "./example.js";

/** Where the comments start that a session has below an output, for the next input. */
export const endOfOutput = (lines: readonly string[]): number =>
  lines.findLastIndex((line) => !line.startsWith("# ")) + 1;

/** Other readings of an example and its outcome. It passes if any pair of them matches. */
export function looseReadings(example: PythonExample, outcome: Outcome): [PythonExample, Outcome][] {
  if (example.isRunByTool || example.form || outcome.error !== undefined) return [];
  const { output } = outcome;
  const { want, below = [] } = example;
  const wants = [want, want.slice(0, endOfOutput(want)), [...want, ...below]];
  const { withStderr = output } = detailsOf(outcome);
  // IPython shows a class by its name alone.
  const outputs = new Set([output, withStderr, output.replace(/^<class '(.*)'>\n$/, "$1\n")]);
  if (example.below) outputs.add(output.replace(/(?<=[^\n]\n)\n+$/, ""));
  return wants.flatMap((lines) =>
    Array.from(outputs, (each): [PythonExample, Outcome] => [
      { ...example, want: lines, written: lines },
      { ...outcome, output: each },
    ]),
  );
}

/** Why a fix would lose what the reader sees. */
export function lossIn(
  example: PythonExample,
  outcome: Outcome,
  { block }: Comparison,
): Suspicion | undefined {
  if (example.isRunByTool || example.form || outcome.error !== undefined) return undefined;
  const printed = printedLines(outcome.output);
  const stated = endOfOutput(example.want);
  if (detailsOf(outcome).withStderr && printed.length < stated)
    return {
      reason: "the example also writes to standard error, which the docs seem to show",
      acceptable: false,
    };
  if (example.below?.length && printed.some(isBlank))
    return { reason: "the docs seem to go on with the output below a blank line", acceptable: false };
  const isUnasked = block.inferred || (block.origin === "page" && !block.fence);
  return isUnasked && printed.length === 0 && stated > 0
    ? { reason: "the output may go to a log, or need set-up that the page does not show", acceptable: true }
    : undefined;
}
