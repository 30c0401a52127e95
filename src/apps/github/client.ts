import { defaults } from "@actions/github/lib/utils";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { VERSION } from "../../base/installation.js";

const MOST_WAITS = 3;
const LONGEST_WAIT_SECONDS = 300;
const ignore = (): void => undefined;

/** The HTTP status of a failed request. A lost connection counts as 500. */
export const statusOf = (error: unknown): number | undefined =>
  (error as { status?: number } | undefined)?.status;

/**
 * A client that waits out rate limits and repeats reads that fail. It never repeats a write after a server
 * error, since the write may have taken effect.
 */
export function createClient(token: string, baseUrl: string, say: (text: string) => void): Octokit {
  const wait = (seconds: number, _request: unknown, _octokit: unknown, waits: number): boolean => {
    const worthIt = waits < MOST_WAITS && seconds <= LONGEST_WAIT_SECONDS;
    if (worthIt) say(`GitHub's rate limit is reached; waiting ${seconds} s.`);
    return worthIt;
  };
  const octokit = new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl,
    // This goes through the runner's proxy, if it has one.
    request: defaults.request,
    userAgent: `docmend/${VERSION}`,
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    retry: { doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451] },
    throttle: { onRateLimit: wait, onSecondaryRateLimit: wait },
  });
  octokit.hook.before("request", (options) => {
    // The plugins keep their counts in `request`, which Octokit shares between calls.
    options.request = { ...options.request, ...(options.method !== "GET" && { retries: 0 }) };
  });
  return octokit;
}
