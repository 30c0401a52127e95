import type { Octokit } from "@octokit/rest";
import type { Scope } from "./scope.js";
export declare const WORKFLOW_LOGIN = "github-actions[bot]";
/** One docmend step's access to one repository. */
export declare class Api {
    #private;
    readonly octokit: Octokit;
    readonly repo: {
        owner: string;
        repo: string;
    };
    readonly scope: Scope;
    constructor(octokit: Octokit, repo: {
        owner: string;
        repo: string;
    }, scope: Scope);
    /** Who the token writes as. */
    login(): Promise<string>;
}
/**
 * A write can take effect although its answer is a server error, so `hasArrived` looks before it is sent again.
 * Leave that out for a write that does no harm twice.
 */
export declare function writeOnce(write: () => Promise<unknown>, hasArrived?: () => Promise<boolean>): Promise<void>;
/** What is gone already counts as removed. */
export declare function remove(write: () => Promise<unknown>): Promise<void>;
