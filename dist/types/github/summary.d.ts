import type { FilePlan } from "./fix-plan.js";
import { type Outcome } from "./outcome.js";
import type { Scope } from "./scope.js";
export interface Summary {
    outcome: Outcome;
    scope: Scope;
    repositoryUrl: string;
    plans: readonly FilePlan[];
    site?: {
        url: string;
        changedPages: readonly {
            title: string;
            url: string;
        }[];
    } | undefined;
    /** Our own Markdown, to close with. */
    remarks: readonly string[];
    /** Markdown that names the place which lists every finding. */
    fullList: string;
}
export declare function verdictOf(outcome: Outcome): string;
/** The heading's template, filled in. */
export declare function headerOf(outcome: Outcome, root: string, escaped?: (value: string) => string): string;
/** Markdown of at most `mostBytes`, which says what it had to cut. The patch may always take half of the room. */
export declare function renderSummary(summary: Summary, mostBytes: number): string;
