import { diffWordsWithSpace } from "diff";
import type { Project } from "../project/project.js";
import { comparisonFor } from "./compare.js";
import { FilterTimeout } from "./filters.js";
import type { Outcome } from "./model.js";
import type { Mismatch } from "./verdicts.js";

const SHAPES: [RegExp, string][] = [
  [/^0x[0-9a-f]+$/i, "0x[0-9a-fA-F]+"],
  [/^[\d.]+$/, "\\d+(\\.\\d+)?"],
  [/^[0-9a-f-]+$/i, "[0-9a-fA-F-]{4,}"],
  [/^\w+$/, "\\w+"],
];

/** A pattern that covers the words in which two outputs differ. */
function proposeFilter(first: string, second: string): string {
  const changed = (diffWordsWithSpace(first, second, { maxEditLength: 100 }) ?? []).filter(
    (part) => part.added || part.removed,
  );
  const fits = ([shape]: [RegExp, string]): boolean =>
    changed.length > 0 && changed.every((part) => shape.test(part.value));
  return SHAPES.find(fits)?.[1] ?? ".+";
}

/** Whether a second run gave the same output. If not, the diagnostic says so. */
export function isRepeatable(
  { doctest, example, outcome, diagnostic }: Mismatch,
  again: Outcome | undefined,
  project: Project,
): boolean {
  if (!again) {
    diagnostic.help = "No fix is offered, because a second run of this session did not get this far.";
    return false;
  }
  const comparison = comparisonFor(doctest, project);
  const [first = "", second = ""] = [outcome, again].map((each) =>
    doctest.support.show(example, each, comparison),
  );
  try {
    if (first === second) return true;
    const [left, right] = comparison.filter(first, second);
    if (left === right) return true;
  } catch (error) {
    if (!(error instanceof FilterTimeout)) throw error;
  }
  const pattern = proposeFilter(first, second);
  const filter = doctest.block.fence
    ? `add filter="${pattern}" to the fence`
    : `add '${pattern}' to doctest.filters`;
  diagnostic.help = `No fix is offered, because the output differs from run to run. To ignore the part that varies, ${filter}.`;
  diagnostic.notes = [...(diagnostic.notes ?? []), `a second run gave:\n${second.slice(0, 2000)}`];
  return false;
}
