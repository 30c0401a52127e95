import {
  byPlace,
  countBySeverity,
  type Diagnostic,
  type DoctestCounts,
  type Unchecked,
} from "../../text/diagnostics/diagnostic.js";

/** A diagnostic at the lines of the pull request's head. */
export interface Finding extends Diagnostic {
  /** Why the head lacks its lines. It then keeps those of the checkout, and has no fix. */
  outside?: "base" | "untracked";
  /** The text that the fix replaces. */
  replaces?: string;
  /** A workflow command has shown it, so a check run must not. */
  annotated?: boolean;
}

/** What a run of the checks came to, be it in this job or in earlier ones. */
export interface Outcome {
  /** The commit whose lines the findings count. */
  commit: string;
  /** The commit that was checked out: for a pull request, a trial merge. */
  tested: string;
  sitename: string;
  /** The template of the summary's heading. */
  header: string;
  doctests: DoctestCounts;
  findings: Finding[];
  /** At the lines of the checkout. The first release left this out, and the next two as well. */
  unchecked?: Unchecked[] | undefined;
  /** How many more findings the baseline holds. Undefined if the project has none. */
  baselined?: number | undefined;
  /** The project's folder in the repository. */
  root?: string | undefined;
  notes: string[];
  /** What kept the checks from running in full. With any, an absent finding may still exist. */
  failures: string[];
}

export const OUTSIDE = {
  base: "in lines that only the base branch has",
  untracked: "in a file that git does not track here",
} as const;

export const errorsOf = ({ findings }: Outcome): number => countBySeverity(findings, "error");

export const warningsOf = ({ findings }: Outcome): number => countBySeverity(findings, "warning");

export const hasFailed = (outcome: Outcome): boolean => errorsOf(outcome) > 0 || outcome.failures.length > 0;

/** Each shard repeats the findings that no doctest made, and they are kept once. */
export function mergeOutcomes([first, ...others]: readonly [Outcome, ...Outcome[]]): Outcome {
  const all = [first, ...others];
  const findings = new Map<string, Finding>();
  for (const finding of all.flatMap((outcome) => outcome.findings)) {
    const { file, line, column, rule, message, outside, annotated } = finding;
    const key = JSON.stringify([file, line, column, rule, message, outside]);
    if (annotated || !findings.has(key)) findings.set(key, finding);
  }
  const sum = (key: keyof DoctestCounts): number =>
    all.reduce((total, { doctests }) => total + doctests[key], 0);
  return {
    ...first,
    doctests: { passed: sum("passed"), failed: sum("failed"), skipped: sum("skipped") },
    findings: [...findings.values()].sort(byPlace),
    unchecked: all.flatMap(({ unchecked = [] }) => unchecked),
    baselined:
      first.baselined === undefined
        ? undefined
        : all.reduce((total, each) => total + (each.baselined ?? 0), 0),
    notes: [...new Set(all.flatMap(({ notes }) => notes))],
    failures: [...new Set(all.flatMap(({ failures }) => failures))],
  };
}
