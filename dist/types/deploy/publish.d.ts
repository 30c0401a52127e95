import type { Config } from "../config/schema.js";
import type { Environment } from "../doctest/environment.js";
import type { Site } from "../site/model.js";
import type { DeployBranch, Update } from "./git/branch.js";
import type { Git } from "./git/run.js";
import { type ClosedAmong } from "./layout/previews.js";
import type { Target } from "./target.js";
export interface Deployer {
    branch: DeployBranch;
    config: Pick<Config, "deploy" | "templates">;
    /** Of the commit, as `Name <address>`. */
    author: string;
    /** The user's repository, which is only read. */
    checkout: Git;
    env: Environment;
    /** Without it, no preview is removed. */
    closedAmong?: ClosedAmong;
    dryRun?: boolean;
}
export interface Build {
    target: Target;
    /** The folder that holds the built site. */
    out: string;
    site: Pick<Site, "pages">;
    /** The address of the published site's top; "" if it is not known. */
    url: string;
}
export interface Outcome {
    /** Why the build is not on the branch, if it is not. */
    skipped?: string;
    /** For a preview: its HTML files that differ from the development version's. */
    changedPages: ReadonlySet<string>;
    warnings: string[];
}
/** Publishes a build on the deploy branch, in one commit or none. */
export declare function publishBuild(build: Build, deployer: Deployer): Promise<Update<Outcome>>;
/** Removes the previews of closed pull requests. The result lists their folders. */
export declare function pruneClosedPreviews(deployer: Deployer & {
    closedAmong: ClosedAmong;
}): Promise<Update<string[]>>;
