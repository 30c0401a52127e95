import type { Outcome } from "../../model/example.js";
import type { DoctestSupport } from "../../model/language.js";
import { replaceLines } from "../../text/line-edits.js";
import type { PythonBlock } from "./blocks.js";
import { causeOf, describe } from "./causes.js";
import { matches } from "./compare.js";
import { correct, linesFor, suspicionOf } from "./correct.js";
import { docstringBlocks, moduleNameOf } from "./docstring-blocks.js";
import { driver } from "./driver.js";
import { detailsOf, isGroupTraceback, type PythonExample } from "./example.js";
import { groupLines } from "./exception-groups.js";
import { correctPrints, neverPrinted, printsMatch, shownPrints } from "./print-outputs.js";
import { correctScript, scriptLines } from "./script.js";
import { split } from "./split.js";
import { survey } from "./survey.js";
import { lossIn } from "./terminal-sessions.js";

/** Where the text draws an exception group as a tree, the new one is drawn so too. */
function drawnGroup(example: PythonExample, outcome: Outcome): string[] | undefined {
  const { group } = detailsOf(outcome);
  return group && !example.form && isGroupTraceback(example.want) ? groupLines(group) : undefined;
}

export const pythonDoctests: DoctestSupport<PythonExample> = {
  findBlocks: docstringBlocks,
  split,
  survey,
  driver,
  causeOf,
  describe,
  suspicionOf: (example, outcome, comparison) =>
    neverPrinted(example, outcome)
      ? {
          reason: "this line never ran, which is likely a fault in the code or the example",
          acceptable: true,
        }
      : (suspicionOf(example, outcome) ?? lossIn(example, outcome, comparison)),
  escapesTool: (example, outcome) => example.isValue === true || neverPrinted(example, outcome),
  skips: (_example, outcome) => detailsOf(outcome).skipped ?? false,
  placeOf: ({ lines }, outcome) => lines?.[(detailsOf(outcome).line ?? 0) - 1],
  sortKey: ({ file, owner }) => (owner === moduleNameOf(file) ? "" : owner),
  wildcardAdvice: 'write "..." in its place, and end the example with # doctest: +ELLIPSIS',

  matches: (example, ...rest) => (example.form === "print" ? printsMatch : matches)(example, ...rest),

  show(example, outcome) {
    if (example.form === "print") return shownPrints(outcome);
    const lines = drawnGroup(example, outcome) ?? (example.form ? scriptLines : linesFor)(example, outcome);
    return lines.join("\n");
  },

  correct(example, outcome, comparison) {
    if (example.form === "print") return correctPrints(example, outcome, comparison);
    if (example.form === "script") return correctScript(example, outcome, comparison.block as PythonBlock);
    const group = drawnGroup(example, outcome);
    return group
      ? replaceLines(comparison.block.text.text, example.region, group, example.indent)
      : correct(example, outcome, comparison);
  },
};
