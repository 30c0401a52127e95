import type { Octokit } from "@octokit/rest";
/** A repository, as the calls about Pages need it. */
export interface PagesClient {
    octokit: Octokit;
    repo: {
        owner: string;
        repo: string;
    };
    /** The repository's web address. */
    url: string;
}
export type PagesSettings = {
    mode: "branch";
    url?: string;
    source?: {
        branch: string;
        path: string;
    };
} | {
    mode: "workflow";
    url?: string;
} | {
    mode: "off";
    url?: undefined;
} | {
    mode: "unknown";
    url?: undefined;
    reason: string;
};
export declare const grant: (permission: string) => string;
/** Why a request that needs this permission failed. */
export declare const causeOf: (error: unknown, permission: string) => string;
export declare const chooseWorkflowSource: ({ url }: PagesClient) => string;
export declare const chooseBranchSource: ({ url }: PagesClient, branch: string) => string;
export declare function readPagesSettings({ octokit, repo }: PagesClient): Promise<PagesSettings>;
/** Why a push to `branch` may not reach the web, and what to change. */
export declare function branchProblem(client: PagesClient, settings: PagesSettings, branch: string): string | undefined;
