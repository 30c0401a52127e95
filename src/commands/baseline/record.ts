import { withTemporaryFolder } from "../../base/folders.js";
import type { Options } from "../../model/options.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { build } from "../build.js";
import type { CheckResult } from "../check.js";
import { Comparison, type Run } from "./comparison.js";
import { textOf, writeBaseline } from "./file.js";

/** What `baseline` wrote. The report holds the findings that no baseline takes, such as a missing interpreter. */
export interface BaselineResult extends CheckResult {
  /** The file, relative to the repository. */
  path: string;
  entries: number;
  /** How many earlier entries occur no longer. */
  dropped: number;
}

/** A baseline that is yet to be written. */
export interface Recording extends Pick<BaselineResult, "report" | "path" | "entries" | "dropped"> {
  text: string;
}

/** The baseline that would hold all the findings of a run. */
export async function recordingOf(run: Run, options: Options): Promise<Recording> {
  const comparison = new Comparison(run, options);
  const damage = await comparison.loadEvenIfDamaged();
  const { path, recorded, mended, reportOnceRecorded: report } = comparison;
  const notes = damage ? [...report.notes, `${damage}, so it was written anew.`] : report.notes;
  return {
    report: { ...report, notes },
    path,
    text: textOf(recorded),
    entries: recorded.length,
    dropped: mended,
  };
}

/** Records today's findings, so that later runs report only new ones. It builds, since writers find faults too. */
export async function baseline(options: Options): Promise<BaselineResult> {
  if (options.shard)
    throw new UsageError("a baseline cannot be taken from one share of the doctests", "Leave out --shard.");
  const built = await withTemporaryFolder("baseline", (out) => build({ ...options, out, baseline: false }));
  const { text, ...recording } = await recordingOf(built, options);
  const { sources, config } = built;
  writeBaseline(sources.absolute(recording.path), text);
  return { ...recording, sources, config };
}
