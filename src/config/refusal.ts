import { byPlace, type Diagnostic } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/errors.js";
import type { Location, SourceFile } from "../source/source-file.js";
import { plural } from "../source/text.js";
import type { Fault } from "./validate.js";

export type Locate = (key: readonly PropertyKey[], options?: { inKey?: boolean }) => Location;

export const placeFaults = (faults: readonly Fault[], locate: Locate): Diagnostic[] =>
  faults.map(({ path, inKey, message, help }) => ({
    rule: "config",
    severity: "error",
    message,
    help,
    ...locate(path, { inKey }),
  }));

/** The one error that carries every problem of a configuration. */
export function refusal(problems: readonly Diagnostic[], file: SourceFile | undefined): UsageError {
  return new UsageError(
    `${problems[0]?.file} has ${plural(problems.length, "error")}`,
    "Nothing was run. Correct the configuration and run again.",
    problems.toSorted(byPlace),
    file ? [file] : [],
  );
}
