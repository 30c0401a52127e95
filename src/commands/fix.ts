import { addTo } from "../base/collections.js";
import type { Options } from "../model/options.js";
import type { Diagnostic } from "../text/diagnostics/diagnostic.js";
import { applyFixes, distinctFixes, type Fix } from "../text/fix.js";
import { isPatchable, patchOf } from "../text/patch.js";
import { replaceFile } from "../text/replace-file.js";
import type { SourceFile } from "../text/source-file.js";
import type { SourceStore } from "../text/source-store.js";
import { withBaseline, withPrunedBaseline } from "./baseline/apply.js";
import { type CheckResult, check } from "./check.js";

/** The options of `fix`. */
export interface FixOptions extends Options {
  /** Change nothing, and return a patch. */
  diff?: boolean;
}

/** The report holds what is left, at its lines in the files as they now are. */
export interface FixResult extends CheckResult {
  fixed: Diagnostic[];
  /** With `diff`: a patch for `git apply` at the top of the repository. */
  patch?: string;
}

/** The fixes of these diagnostics, by file. */
export function fixesByFile(
  diagnostics: readonly Diagnostic[],
  sources: Pick<SourceStore, "get">,
): Map<SourceFile, Fix[]> {
  const byFile = new Map<SourceFile, Fix[]>();
  for (const { file: path, fix } of diagnostics) {
    const file = sources.get(path);
    if (file && fix) addTo(byFile, file, fix);
  }
  return new Map(Array.from(byFile, ([file, fixes]) => [file, distinctFixes(fixes)]));
}

async function writeFixes(before: CheckResult, options: FixOptions): Promise<FixResult> {
  const { report, sources } = before;
  const done = new Set<string>();
  const notes: string[] = [];
  let patch = "";
  for (const [file, fixes] of fixesByFile(report.diagnostics, sources)) {
    let refusal: string | undefined;
    if (!options.diff) refusal = replaceFile(sources.realPath(file.path), file, applyFixes(file, fixes));
    else if (isPatchable(file)) patch += patchOf(file, fixes);
    else refusal = "a patch cannot carry its encoding or line endings; run `docmend fix` without --diff";
    if (refusal === undefined) done.add(file.path);
    else notes.push(`${file.path} was not fixed: ${refusal}.`);
  }

  const isFixed = (diagnostic: Diagnostic): boolean =>
    diagnostic.fix !== undefined && done.has(diagnostic.file);
  const fixed = report.diagnostics.filter(isFixed);
  const left = report.diagnostics.filter((diagnostic) => !isFixed(diagnostic));
  const { passed, failed, skipped } = report.doctests;
  const mended = fixed.filter(({ rule }) => rule === "doctest").length;
  const doctests = { passed: passed + mended, failed: failed - mended, skipped };
  // Fixes move lines, and a corrected fence tag can turn a block into a doctest; only a new run can tell.
  const settled =
    mended === fixed.length &&
    mended === failed &&
    ![...left, ...report.unchecked].some(({ file }) => done.has(file));
  const after =
    options.diff || done.size === 0 || settled
      ? { ...before, report: { ...report, doctests, diagnostics: left } }
      : await check(options);
  return {
    ...after,
    report: { ...after.report, notes: [...after.report.notes, ...notes] },
    fixed,
    ...(options.diff && { patch }),
  };
}

/** Writes the fixes that `check` offers, for the findings in the baseline too. */
export async function fix(options: FixOptions): Promise<FixResult> {
  const everything = { ...options, baseline: false };
  const before = await check(everything);
  // A damaged baseline stops the command before any file changes.
  await withBaseline(before, options);
  return (options.diff ? withBaseline : withPrunedBaseline)(await writeFixes(before, everything), options);
}
