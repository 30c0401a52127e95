import { type PagesClient } from "./pages.js";
/**
 * Asks for a build of the branch unless pushing `commit` started one: GitHub's documentation and its behaviour
 * disagree on whether a workflow's token does. Returns a warning, if there is cause for one.
 */
export declare function ensureBuild({ octokit, repo, url }: PagesClient, commit: string): Promise<string | undefined>;
