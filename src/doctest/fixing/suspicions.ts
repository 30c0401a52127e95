// What one run already shows: new output that is likelier a fault than a change, and text that cannot be replaced.
import type { Example, Outcome } from "../../model/example.js";
import type { Cause, Suspicion } from "../../model/language.js";
import type { Project } from "../../project/project.js";
import type { Fence } from "../../text/markup/fences.js";
import { comparisonFor } from "../compare.js";
import { helpForName } from "../failures.js";
import type { PlannedStep, Session } from "../sessions.js";

interface Failed {
  step: PlannedStep;
  example: Example;
  outcome: Outcome;
  cause: Cause | undefined;
  /** Of an earlier example of the session that raised an error. */
  errorLine: number | undefined;
}

export const noFix = (reason: string, remedy: string): string =>
  `No fix is offered, because ${reason}. ${remedy}`;

/** A fence that lost its closing marks runs to the end, or up to those of the next fence. */
function isUnclosed({ closing, opening, source, node }: Fence, expected: string): boolean {
  const marks = source.text.slice(opening.start, opening.end);
  const tooFewMarks = new RegExp(`^ *${marks[0]}{2,${marks.length - 1}} *$`, "m");
  const nextOpening = new RegExp(`^ *${marks}[\\w@{]`, "m");
  return !closing || nextOpening.test(node.value) || (marks.length === 3 && tooFewMarks.test(expected));
}

function changeOfKind(
  { step: { doctest }, example, outcome }: Failed,
  project: Project,
): Suspicion | undefined {
  const own = doctest.support.suspicionOf?.(example, outcome, comparisonFor(doctest, project));
  if (own || example.allowsError || example.expectsError === (outcome.error !== undefined)) return own;
  const reason = example.expectsError
    ? "the error that the docs show is gone, which may be a fault in the code"
    : "an error in place of a value is likely a fault in the code or the example";
  return { reason, acceptable: true };
}

/** The help of a finding that gets no fix; undefined if this run gives no reason against one. */
export function whyNoFix(failed: Failed, { use }: Session, project: Project): string | undefined {
  const { step, example, outcome, cause, errorLine } = failed;
  const { doctest } = step;
  const { fence } = doctest.block;
  if (fence && isUnclosed(fence, example.expected))
    return noFix("the fence is not closed, so some of this text may be prose", "Close the fence first.");
  const secret = project.secrets.foundIn(
    doctest.support.show(example, outcome, comparisonFor(doctest, project)),
  );
  if (secret !== undefined) return noFix(`the output holds ${secret}`, "Give the example a made-up value.");
  const suspicion = changeOfKind(failed, project);
  if (suspicion && !(suspicion.acceptable && project.options.acceptErrors)) {
    const accept = suspicion.acceptable ? " If the change is meant, run `docmend fix --accept-errors`." : "";
    return noFix(suspicion.reason, helpForName(doctest, cause) ?? `Mend the code or the example.${accept}`);
  }
  if (use?.repeat)
    return `This text also documents ${use.owner} in ${use.file}, where it gives this output. Make the two agree, or give each its own text.`;
  return errorLine === undefined
    ? undefined
    : noFix(`this may follow from the error at line ${errorLine}`, "Mend that first.");
}
