import type { ClosedAmong } from "../deploy/layout/previews.js";
import { type PagesClient } from "./pages.js";
/** Only GitHub's word that a pull request is closed removes its preview. A failure removes nothing more. */
export declare function closedPullRequests({ octokit, repo }: PagesClient, warn: (text: string) => void): ClosedAmong;
