import { type Token } from "../deploy/checkout.js";
import type { Change } from "../deploy/git/commit.js";
import type { Options } from "../model/options.js";
import type { Publication } from "../model/site.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { type BuildResult } from "./build.js";
/** The options of `build`, and where to publish. */
export interface DeployOptions extends Options {
    /** A remote's name, a URL or a path. Default: `origin`. */
    remote?: string;
    /** The branch or tag that the checkout stands for. Default: those that git says are at HEAD. */
    ref?: string;
    /** Where the root of the deploy branch is served. Default: `deploy.url`, else what the branch or the remote tells. */
    url?: string;
    /** For a remote that is reached by HTTP. Default: git's own credentials. */
    tokens?: readonly Token[];
    /** Build and work out the changes, but push nothing. */
    dryRun?: boolean;
}
/** What became of one folder on the deploy branch. */
export interface Deployment extends Publication {
    /** The deploy branch. */
    branch: string;
    changes: Change[];
    /** The commit that was pushed, if one was. */
    commit?: string;
    /** Why the build is not on the branch, if it is not. */
    skipped?: string;
}
/** A deployment for each release tag or branch that the checkout is at, up to the first build with errors. */
export interface DeployResult {
    /** The last one. If it has errors, it was not published. */
    build: BuildResult;
    deployments: Deployment[];
    warnings: string[];
}
/** The checkout is neither the development branch nor a release. */
export declare class NothingToDeploy extends UsageError {
}
/** Builds the checkout and pushes the site to the deploy branch, once for each release tag or branch that it is at. */
export declare function deploy(options: DeployOptions): Promise<DeployResult>;
