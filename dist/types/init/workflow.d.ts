import type { Step } from "./steps.js";
export declare const PLACEHOLDER_ACTION = "OWNER/docmend@v1";
/** From the `repository` of docmend's own package.json, where that is on GitHub. */
export declare function actionName(): string;
export interface WorkflowPlan {
    action: string;
    branch: string;
    tagPrefix: string;
    setup: readonly Step[];
    /** The action's inputs that differ from their defaults. */
    inputs: Record<string, string>;
}
export declare function workflowText({ action, branch, tagPrefix, setup, inputs }: WorkflowPlan): string;
