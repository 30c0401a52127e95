import { type DeployConfig, type Target } from "../deploy/target.js";
import type { ActionRun } from "./run.js";
/**
 * A fork's pages must not be served from the project's domain. Dependabot's token is read-only unless the workflow
 * raises it, and its pull requests should not fail for that.
 */
export declare function mayHavePreview({ context }: ActionRun): boolean;
/** What this event publishes, if anything. */
export declare function targetOfEvent(run: ActionRun, config: DeployConfig): Promise<Target | undefined>;
