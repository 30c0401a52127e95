import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "../../model/options.js";
import { shareFixesOfLines } from "../../text/shared-lines.js";
import type { Comparison, Run } from "./comparison.js";
import { BASELINE_FILE, textOf, writeBaseline } from "./file.js";

export const hasBaseline = (root: string): boolean =>
  lstatSync(join(root, BASELINE_FILE), { throwIfNoEntry: false }) !== undefined;

async function compare(run: Run, options: Options): Promise<Comparison | undefined> {
  if (options.baseline === false || !hasBaseline(options.root)) return undefined;
  return new (await import("./comparison.js")).Comparison(run, options).load();
}

function shown<Result extends Run>(run: Result, comparison: Comparison | undefined, notes: string[]): Result {
  const report = comparison?.report ?? { ...run.report, baselined: 0 };
  const diagnostics = shareFixesOfLines(report.diagnostics, (path) => run.sources.get(path));
  return { ...run, report: { ...report, diagnostics, notes: [...report.notes, ...notes] } };
}

/** Leaves out the findings that the project's baseline knows, and counts them. */
export async function withBaseline<Result extends Run>(run: Result, options: Options): Promise<Result> {
  return shown(run, await compare(run, options), []);
}

/** After `fix`: the same, and drops the entries that occur no longer. */
export async function withPrunedBaseline<Result extends Run>(run: Result, options: Options): Promise<Result> {
  const comparison = await compare(run, options);
  const count = comparison?.mended;
  if (!count) return shown(run, comparison, []);
  writeBaseline(run.sources.absolute(comparison.path), textOf(comparison.remaining));
  const dropped = count === 1 ? "1 entry that no longer occurs" : `${count} entries that no longer occur`;
  return shown(run, comparison, [`Dropped ${dropped} from ${comparison.path}.`]);
}
