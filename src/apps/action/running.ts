// Runs the library for a step, with the baseline that applies.
import { hasBaseline, withBaseline } from "../../commands/baseline/apply.js";
import { recordingOf } from "../../commands/baseline/record.js";
import { type BuildResult, build } from "../../commands/build.js";
import { type CheckResult, check } from "../../commands/check.js";
import { unmerged } from "../../commands/shared-causes.js";
import type { Config } from "../../model/config/schema.js";
import type { Publication } from "../../model/site.js";
import type { Report } from "../../text/diagnostics/diagnostic.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { SourceFile } from "../../text/source-file.js";
import type { Committed } from "../github/summary-facts.js";
import { asksForBaseline, baselineObstacle, commitBaseline } from "./committing-baseline.js";
import { explain } from "./log.js";
import type { Step } from "./step.js";

export interface Checked {
  report: Report;
  /** A file as it was tested, under its real path, since git knows nothing behind a link. */
  fileAt(path: string): SourceFile | undefined;
  config?: Config;
  built?: BuildResult | undefined;
  /** How many findings the baseline holds, if there is one. */
  baselined?: number | undefined;
  /** What became of the label that asks for a baseline. */
  committed?: Committed | undefined;
  failure?: string;
}

/** Every shard finds all that is not a doctest's failure, and only the first one counts it. */
function countKnown({ options }: Step, all: Report, shown: Report): number {
  const count = ({ diagnostics }: Report): number =>
    unmerged(diagnostics).filter(({ rule }) => rule === "doctest" || (options.shard?.index ?? 1) === 1)
      .length;
  return count(all) - count(shown);
}

/** The run as it is once the baseline has been committed. Without `report`, the label did not get that done. */
async function takeBaseline(
  step: Step,
  run: CheckResult,
): Promise<Partial<Pick<Checked, "report" | "committed">>> {
  const recording = await recordingOf(run, step.options);
  const committed = step.event.pull && (await commitBaseline(step, step.event.pull, recording));
  return committed && !committed.isRefused ? { report: recording.report, committed } : { committed };
}

async function runAll(step: Step, publication: Publication | undefined): Promise<Checked> {
  const { inputs, options, event } = step;
  const isAsked = await asksForBaseline(step);
  const obstacle = isAsked ? baselineObstacle(step) : undefined;
  const records = isAsked && !obstacle;
  const wantsSite = inputs.command !== "check" && (!options.shard || inputs.command === "build");
  // A writer can start other programs on the pages. It finds faults too, which a baseline must hold.
  const builds = !event.isPrivileged && (wantsSite || records);
  const everything = { ...options, baseline: false };
  const built = builds ? await build({ ...everything, publication }) : undefined;
  const run = built ?? (await check(everything));
  const taken = records ? await takeBaseline(step, run) : { committed: obstacle };
  const report = taken.report ?? (await withBaseline(run, options)).report;
  const { sources, config } = run;
  return {
    report,
    config,
    built: built && { ...built, report },
    baselined: taken.report || hasBaseline(options.root) ? countKnown(step, run.report, report) : undefined,
    committed: taken.committed,
    fileAt(path) {
      const file = sources.get(path);
      return file && new SourceFile(sources.relative(sources.realPath(path)), file.text, file.encoding);
    },
  };
}

/** What stops the library becomes the run's failure, with the findings that explain it. */
export async function runLibrary(step: Step, publication: Publication | undefined): Promise<Checked> {
  try {
    return await runAll(step, publication);
  } catch (error) {
    const { diagnostics = [], files = [] } = error instanceof UsageError ? error : {};
    return {
      report: {
        version: 1,
        doctests: { passed: 0, failed: 0, skipped: 0 },
        diagnostics: [...diagnostics],
        unchecked: [],
        notes: [],
      },
      fileAt: (path) => files.find((file) => file.path === path),
      failure: explain(error),
    };
  }
}
