import type { Diagnostic, DoctestCounts } from "../diagnostics/diagnostic.js";
import type { Project } from "../project/project.js";
import type { Doctest } from "./discover.js";
import type { JobResult } from "./lane.js";
import type { Example, Outcome } from "./model.js";
import type { Session } from "./sessions.js";
/** An example that finished with another output than its text shows. */
export interface Mismatch {
    doctest: Doctest;
    example: Example;
    outcome: Outcome;
    /** Its index among the session's steps. */
    step: number;
    diagnostic: Diagnostic;
}
export interface Verdict {
    counts: DoctestCounts;
    diagnostics: Diagnostic[];
    /** Those mismatches whose new output may be written. */
    fixable: Mismatch[];
}
/** Counts and explains one session's run. Only an example that its interpreter finished can pass. */
export declare function judge(session: Session, { outcomes, interruption }: JobResult, project: Project): Verdict;
