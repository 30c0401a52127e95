import { type PagesClient } from "./pages.js";
/** The whole site, uploaded. */
export interface SiteArtifact {
    id: number;
    /** The deploy branch's commit that it holds. */
    commit: string;
}
export interface DeploymentJob extends PagesClient {
    /** An artifact of the branch as it is now. It is asked for anew after every wait. */
    latestArtifact(): Promise<SiteArtifact>;
    oidcToken(): Promise<string>;
    onCancel(cleanUp: () => Promise<unknown>): () => void;
    say(text: string): void;
    /** How long to wait for a turn, and then for the deployment. Default: GitHub's own limit. */
    patienceSeconds?: number;
}
/** False also if GitHub does not say. */
export declare const wasDeployed: ({ octokit, repo }: PagesClient, commit: string) => Promise<boolean>;
/** Deploys the branch as it is when our turn comes, and returns that commit. */
export declare function deployToPages(job: DeploymentJob): Promise<string>;
