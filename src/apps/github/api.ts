import { setTimeout as sleep } from "node:timers/promises";
import type { Octokit } from "@octokit/rest";
import { statusOf } from "./client.js";
import type { Scope } from "./scope.js";

export const WORKFLOW_LOGIN = "github-actions[bot]";

const WRITE_ATTEMPTS = 3;
const PAUSE_MILLISECONDS = 1000;

/** One docmend step's access to one repository. */
export class Api {
  #login: Promise<string> | undefined;

  constructor(
    readonly octokit: Octokit,
    readonly repo: { owner: string; repo: string },
    readonly scope: Scope,
  ) {}

  /** Who the token writes as. */
  login(): Promise<string> {
    this.#login ??= this.#findLogin();
    return this.#login;
  }

  async #findLogin(): Promise<string> {
    try {
      return (await this.octokit.users.getAuthenticated()).data.login;
    } catch {
      // An app's token is no user's, and only GraphQL names the app.
      const answer = await this.octokit
        .graphql<{ viewer: { login: string } } | undefined>("{ viewer { login } }")
        .catch(() => undefined);
      return answer?.viewer ? `${answer.viewer.login.replace(/\[bot\]$/, "")}[bot]` : WORKFLOW_LOGIN;
    }
  }
}

/**
 * A write can take effect although its answer is a server error, so `hasArrived` looks before it is sent again.
 * Leave that out for a write that does no harm twice.
 */
export async function writeOnce(
  write: () => Promise<unknown>,
  hasArrived: () => Promise<boolean> = async () => false,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await write();
      return;
    } catch (error) {
      if ((statusOf(error) ?? 0) < 500) throw error;
      await sleep(attempt * PAUSE_MILLISECONDS);
      if (await hasArrived()) return;
      if (attempt === WRITE_ATTEMPTS) throw error;
    }
  }
}

/** What is gone already counts as removed. */
export async function remove(write: () => Promise<unknown>): Promise<void> {
  await writeOnce(write).catch((error) => {
    if (statusOf(error) !== 404) throw error;
  });
}
