import type { Delivery } from "./delivery.js";
import { type PullRequest } from "./event.js";
import type { Step } from "./step.js";
export interface Committed {
    isFixed: boolean;
    /** Markdown for the summary. */
    remarks: string[];
}
/** Commits the fixes if the label or the input asks for it. The label stays if a later run should try again. */
export declare function commitFixes(step: Step, { outcome, files, templates }: Delivery, pull: PullRequest, labels: readonly string[]): Promise<Committed | "moved">;
