import { byPlace, type Diagnostic } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { namingInvisible } from "../../text/invisible.js";
import type { Location, SourceFile } from "../../text/source-file.js";
import type { SourceStore } from "../../text/source-store.js";
import { plural } from "../../text/text.js";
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
    problems.toSorted(byPlace).map((problem) => (file ? namingInvisible(problem, file) : problem)),
    file ? [file] : [],
  );
}

/** Where the configuration is written, for errors. */
export interface ConfigPlace {
  locate: Locate;
  sources: SourceStore;
}
