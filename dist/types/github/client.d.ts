import { Octokit } from "@octokit/rest";
/** The HTTP status of a failed request. A lost connection counts as 500. */
export declare const statusOf: (error: unknown) => number | undefined;
/**
 * A client that waits out rate limits and repeats reads that fail. It never repeats a write after a server
 * error, since the write may have taken effect.
 */
export declare function createClient(token: string, baseUrl: string, say: (text: string) => void): Octokit;
