// The finding for a doctest that failed in the builder, and whether its output may be written.
import { comparisonFor } from "../../../doctest/compare.js";
import { mismatchOf, subjectOf } from "../../../doctest/failures.js";
import { holds, localMarks, pathsIn, timestampsIn } from "../../../doctest/fixing/local-marks.js";
import { noFix, whyNoFix } from "../../../doctest/fixing/suspicions.js";
import type { PlannedStep } from "../../../doctest/sessions.js";
import type { Mismatch } from "../../../doctest/verdict.js";
import type { LoggedDoctest } from "../../../model/generator.js";
import type { Project } from "../../../project/project.js";
import type { Diagnostic } from "../../../text/diagnostics/diagnostic.js";
import { startOf } from "../../../text/source-file.js";
import { clip } from "../../../text/text.js";
import { type Match, pathOf, rowAt, type SecondRun } from "./matching.js";

const BY_HAND = "If the new output is right, write it by hand.";
const STEADY = "Add a filter for the part that varies, or show only what stays the same.";

/** What speaks against an output that no second run can confirm. */
function doubtAbout(
  { doctest, outcome, isDoubtful }: Match,
  actual: string,
  project: Project,
): string | undefined {
  if (isDoubtful) return noFix("the log does not tell which of several equal examples this is", BY_HAND);
  if (outcome.consulted?.length) return noFix("the output may differ from run to run", STEADY);
  const marks = [
    ...pathsIn(actual),
    ...timestampsIn(actual),
    ...localMarks(project.root, project.pool.env, false),
  ];
  const mark = marks.find((each) => holds(actual, each) && !holds(doctest.block.text.text, each));
  return mark && noFix(`the output holds ${mark.what}`, STEADY);
}

/** The line of an earlier example of the block that raised an error which the docs do not show. */
function errorLineAbove(
  { doctest, example: { range } }: Match,
  matches: readonly Match[],
): number | undefined {
  const raised = matches.find(
    ({ doctest: own, example, outcome }) =>
      own === doctest &&
      example.range.start < range.start &&
      outcome.error !== undefined &&
      !example.expectsError,
  );
  return raised && doctest.block.text.locate(raised.example.range).line;
}

export function verdictOn(
  match: Match,
  { second, title, matches }: { second: SecondRun; title: string; matches: readonly Match[] },
  project: Project,
): Mismatch {
  const { doctest, example, outcome } = match;
  const step: PlannedStep = { doctest, example, purpose: "example", code: example.input };
  const diagnostic = mismatchOf(step, example, outcome, project);
  const mismatch = { doctest, example, outcome, step: 0, diagnostic, fixable: false };
  const twin = rowAt(
    second.diagnostics.filter(({ actual }) => actual !== undefined),
    match,
  );
  if (twin && (twin.actual === diagnostic.actual || twin.actual?.startsWith("<not shown")))
    return { ...mismatch, diagnostic: twin };

  const cause = outcome.error === undefined ? undefined : doctest.support.causeOf?.(outcome, example);
  const session = { doctests: [doctest] as [typeof doctest], steps: [step], guarded: false };
  if (doctest.support.matches(example, outcome, comparisonFor(doctest, project))) {
    diagnostic.message = `${title} does not accept the output that the docs show for ${subjectOf(step)}`;
    diagnostic.help = `${title} also compares the frames of a stack trace, and blank lines. Its log shows the difference.`;
    return mismatch;
  }
  const ranAgain =
    twin !== undefined || !(rowAt(second.unchecked, match) ?? rowAt(second.diagnostics, match));
  diagnostic.help =
    whyNoFix(
      { step, example, outcome, cause, errorLine: errorLineAbove(match, matches) },
      session,
      project,
    ) ??
    (ranAgain
      ? noFix(`a second run, outside ${title}, gave another output`, `${STEADY} ${BY_HAND}`)
      : doubtAbout(match, diagnostic.actual ?? "", project));
  return { ...mismatch, fixable: diagnostic.help === undefined };
}

/** For a block that a macro or an interpolation makes, or that another package holds. */
export function strayFinding(failure: LoggedDoctest, title: string, project: Project): Diagnostic {
  const { input = "", expected = "", outcome } = failure.example ?? {};
  const path = pathOf(failure, project);
  const isOurs = project.sources.get(path) !== undefined;
  return {
    rule: "doctest",
    severity: "error",
    message: `${clip(input.split("\n", 1)[0] ?? "", 60)} did not give what the docs say${isOurs ? "" : `, in ${failure.file}`}`,
    help: noFix(`only ${title} can see where this text is written`, BY_HAND),
    example: input,
    expected,
    actual: [outcome?.output, outcome?.error].join(""),
    ...(isOurs ? startOf(path, failure.line) : project.locateConfig(["builder", "command"])),
  };
}
