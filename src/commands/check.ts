import type { Config } from "../model/config/schema.js";
import type { Options } from "../model/options.js";
import type { Report } from "../text/diagnostics/diagnostic.js";
import type { SourceStore } from "../text/source-store.js";
import { type Analysis, analyze, reportOf } from "./analyze.js";
import { withBaseline } from "./baseline/apply.js";

// Checking a small project leaves nothing in its folder.
const PAGES_WORTH_A_CACHE = 20;

/** What `check` found. */
export interface CheckResult {
  report: Report;
  /** The files as they were tested. The report's lines and fixes refer to these. */
  sources: SourceStore;
  config: Config;
}

export function resultOf(analysis: Analysis): CheckResult {
  return { report: reportOf(analysis), sources: analysis.project.sources, config: analysis.project.config };
}

/** Runs every check and doctest. Writes no site and changes no source. */
export async function check(options: Options): Promise<CheckResult> {
  const analysis = await analyze(options);
  analysis.project.cache.save(PAGES_WORTH_A_CACHE);
  return withBaseline(resultOf(analysis), options);
}
