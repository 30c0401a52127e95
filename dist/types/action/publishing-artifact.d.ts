import type { DeployBranch } from "../deploy/git/branch.js";
import { type PagesClient } from "../github/pages.js";
import type { ActionRun } from "./run.js";
/** Deploys the whole branch, with every version on it, through the deployments API. */
export declare function deployBranchAsArtifact(run: ActionRun, client: PagesClient, branch: DeployBranch, author: string): Promise<void>;
