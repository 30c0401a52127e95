import type { Example, Outcome } from "../model/example.js";
import type { Diagnostic, Unchecked } from "../text/diagnostics/diagnostic.js";
import type { Doctest } from "./discover.js";

/** An example that finished with another output than its text shows. */
export interface Mismatch {
  doctest: Doctest;
  example: Example;
  outcome: Outcome;
  /** Its index among the session's steps. */
  step: number;
  diagnostic: Diagnostic;
  /** Nothing in this run speaks against writing the new output. Otherwise the diagnostic's help says what does. */
  fixable: boolean;
}

/** What one run of a session came to. */
export interface Verdict {
  passed: number;
  /** The examples that `passed` counts. */
  passing: Example[];
  failed: number;
  unchecked: Unchecked[];
  /** Of all findings with one `cause`, in any file, only one is reported. */
  findings: { diagnostic: Diagnostic; cause?: string }[];
  mismatches: Mismatch[];
  /** How many steps ended in an error that was not expected, or did not end. */
  errors: number;
  /** Something failed that an earlier session may be to blame for. */
  mayPassAlone: boolean;
}

export function uncheckedAt({ block }: Doctest, example: Example, reason: string): Unchecked {
  const { file, line } = block.text.locate(example.range);
  return { file, line, reason };
}
