// What is said of an example that cannot run, by why it cannot and by who asked for it.
import type { Outcome } from "../model/example.js";
import type { Cause } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { startOf } from "../text/source-file.js";
import { isInside } from "../text/source-store.js";
import { firstLine, interrupted } from "./failures.js";
import { describeFault, type Interruption } from "./lane.js";
import type { PlannedStep } from "./sessions.js";
import type { Verdict } from "./verdict.js";

export interface Obstacle {
  /** For the examples that it leaves unchecked, worded as `Example.reason`. */
  reason: string;
  finding?: Verdict["findings"][number];
  /** No later failure of the session can be trusted. */
  spoilsTheRest?: boolean;
}

interface Failure {
  step: PlannedStep;
  outcome: Outcome;
  cause: Cause | undefined;
  /** What would be reported if nothing more were known. */
  diagnostic: Diagnostic;
}

/** The finding, at the same place, for a cause that stands behind more than this example. */
function restated(
  { diagnostic }: Failure,
  said: Pick<Diagnostic, "severity" | "message" | "help">,
): Diagnostic {
  const { expected: _expected, actual: _actual, ...rest } = diagnostic;
  return { ...rest, ...said };
}

/** A fault of a file that prepares all examples, or a package that is not installed. */
function sharedObstacle(
  failure: Failure,
  severity: Diagnostic["severity"],
  project: Project,
): Obstacle | undefined {
  const { outcome, cause, diagnostic } = failure;
  const { sources, secrets } = project;
  const place = outcome.place && isInside(sources.top, outcome.place.file) ? outcome.place : undefined;
  const location = place && startOf(sources.relative(place.file), place.line);
  if (cause?.kind === "missing-dependency") {
    const message = `examples need the package ${cause.name}, which is not installed`;
    const finding = {
      ...restated(failure, { severity, message, help: cause.help }),
      ...location,
      cause: `package ${cause.name}`,
    };
    return {
      reason: `needs the package ${cause.name}, which is not installed`,
      finding: { diagnostic: finding, cause: message },
      spoilsTheRest: true,
    };
  }
  if (!location) return undefined;
  const message = `this file prepares the examples, but raised ${firstLine(secrets.conceal(outcome.error ?? ""))}`;
  const help = "Mend this line. The examples that need it are unchecked until then.";
  return {
    reason: `could not be prepared, since ${location.file} fails at line ${location.line}`,
    finding: {
      diagnostic: { rule: "doctest", severity, message, help, notes: diagnostic.notes, ...location },
      cause: `${location.file}:${location.line}`,
    },
    spoilsTheRest: true,
  };
}

/** What drivers said of files that prepare all examples, where those ran all the same. */
export const warningsIn = (outcomes: readonly Outcome[], { sources }: Project): Verdict["findings"] =>
  outcomes.flatMap(({ warning }): Verdict["findings"] => {
    if (!warning?.file || !isInside(sources.top, warning.file)) return [];
    const { file, line, message, help } = warning;
    const location = startOf(sources.relative(file), line);
    return [
      {
        diagnostic: { rule: "doctest", severity: "warning", message, help, ...location },
        cause: `${location.file}:${line}`,
      },
    ];
  });

function illustration(failure: Failure, name: string): Obstacle {
  const { host, block } = failure.step.doctest;
  const message = `nothing defines ${name}, so this block is taken for an illustration`;
  const help = `If it is meant to run, define ${name} above it or in doctest.setup.${block.language}. If not, mark the block \`skip\`.`;
  const { notes: _notes, ...diagnostic } = restated(failure, { severity: "warning", message, help });
  return {
    reason: `is in a block that uses ${name}, which nothing defines`,
    finding: { diagnostic, cause: `${host.path} ${message}` },
    spoilsTheRest: true,
  };
}

/** Undefined where the error is simply reported. `isNowhere`: no example of the file assigns the unknown name. */
export function obstacleOfError(
  failure: Failure,
  { isLenient, isNowhere }: { isLenient: boolean; isNowhere: boolean },
  project: Project,
): Obstacle | undefined {
  const { step, outcome, cause, diagnostic } = failure;
  const { origin, runBy } = step.doctest.block;
  if (cause?.kind === "unchecked") return { reason: cause.reason };
  const shared = sharedObstacle(failure, "error", project);
  if (shared) return isLenient ? { ...shared, finding: undefined } : shared;
  if (!isLenient) {
    const isIllustration =
      cause?.kind === "unknown-name" && isNowhere && origin === "page" && runBy === undefined;
    return isIllustration ? illustration(failure, cause.name) : undefined;
  }
  if (cause?.kind === "unknown-name") return { reason: `uses ${cause.name}, which nothing defines` };
  const reason = `raised ${firstLine(project.secrets.conceal(outcome.error ?? ""))}`;
  if (cause?.kind !== "lost-name") return { reason };
  const help = `The package has no ${cause.name}. Use the name that it has now, or restore the old one.`;
  return {
    reason,
    finding: {
      diagnostic: restated(failure, { severity: "warning", message: diagnostic.message, help }),
      cause: `${step.doctest.host.path} lacks ${cause.name}`,
    },
  };
}

export function obstacleOfInterruption(
  step: PlannedStep,
  interruption: Interruption,
  isLenient: boolean,
  project: Project,
): Obstacle {
  const diagnostic = interrupted(step, interruption);
  if (interruption.kind === "fault")
    return { reason: describeFault(interruption.fault), finding: isLenient ? undefined : { diagnostic } };
  if (interruption.kind === "interpreter") {
    const { message } = interruption;
    return {
      reason: `did not run: ${message}`,
      finding: isLenient ? undefined : { diagnostic, cause: message },
    };
  }
  const { outcome = { output: "", error: interruption.message } } = interruption;
  const cause =
    outcome.unchecked === undefined ? step.doctest.support.causeOf?.(outcome, undefined) : undefined;
  const reason = outcome.unchecked ?? (cause?.kind === "unchecked" ? cause.reason : undefined);
  if (reason !== undefined) return { reason };
  // One missing package can keep every example of a project from running, so it is said even where nobody asked.
  const shared = sharedObstacle(
    { step, outcome, cause, diagnostic },
    isLenient ? "warning" : "error",
    project,
  );
  return (
    shared ?? {
      reason: `is in a file that cannot be loaded: ${firstLine(interruption.message)}`,
      finding: isLenient
        ? undefined
        : { diagnostic, cause: interruption.detail || `${diagnostic.file} ${diagnostic.message}` },
    }
  );
}
