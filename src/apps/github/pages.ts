import { setTimeout as sleep } from "node:timers/promises";
import type { Octokit } from "@octokit/rest";
import { messageOf } from "../../base/errors.js";
import { statusOf } from "./client.js";

/** A repository, as the calls about Pages need it. */
export interface PagesClient {
  octokit: Octokit;
  repo: { owner: string; repo: string };
  /** The repository's web address. */
  url: string;
  /** The input that holds the token, where that is not a job's own and so has no `permissions`. */
  tokenName?: string;
}

/** Whether Pages serves the deploy branch: it does, it is expected to, or it does not. */
export interface Serving {
  state: "published" | "pending" | "unserved";
  /** What is wrong, or may be, and what to do about it. */
  problem?: string;
}

export type PagesSettings =
  | { mode: "branch"; url?: string; source?: { branch: string; path: string } }
  | { mode: "workflow"; url?: string }
  | { mode: "off"; url?: undefined }
  | { mode: "unknown"; url?: undefined; reason: string };

export const grant = (permission: string): string => `Add \`${permission}\` to the job's \`permissions\`.`;

/** Why a request that needs this permission failed. */
export function causeOf(error: unknown, permission: string, client?: PagesClient): string {
  if (statusOf(error) !== 403 || /rate limit/i.test(messageOf(error)))
    return `GitHub said: ${messageOf(error)}`;
  return client?.tokenName
    ? `Give \`${client.tokenName}\` the permission \`${permission}\`.`
    : grant(permission);
}

/** Yields at once, then after pauses that grow to 5 s, and a last time when the seconds are over. */
export async function* turnsWithin(seconds: number): AsyncGenerator<void> {
  const deadline = Date.now() + seconds * 1000;
  yield;
  for (let pause = 200; Date.now() < deadline; pause = Math.min(pause * 1.5, 5000)) {
    await sleep(Math.min(pause, deadline - Date.now()));
    yield;
  }
}

export const settingsPage = ({ url }: PagesClient): string => `${url}/settings/pages`;

export const chooseWorkflowSource = (client: PagesClient): string =>
  `At ${settingsPage(client)}, set Source to "GitHub Actions".`;

export const chooseBranchSource = (client: PagesClient, branch: string): string =>
  `At ${settingsPage(client)}, set Source to "Deploy from a branch", and choose ${branch} and / (root).`;

export async function readPagesSettings(client: PagesClient): Promise<PagesSettings> {
  try {
    const { data } = await client.octokit.rest.repos.getPages(client.repo);
    const url = data.html_url || undefined;
    return data.build_type === "workflow"
      ? { mode: "workflow", url }
      : { mode: "branch", url, source: data.source };
  } catch (error) {
    if (statusOf(error) === 404) return { mode: "off" };
    return { mode: "unknown", reason: causeOf(error, "pages: write", client) };
  }
}

/** Why a push to `branch` may not reach the web, and what to change. */
export function branchProblem(
  client: PagesClient,
  settings: PagesSettings,
  branch: string,
): string | undefined {
  const remedy = chooseBranchSource(client, branch);
  switch (settings.mode) {
    case "off":
      return `The site is on ${branch}, but GitHub Pages is off. ${remedy}`;
    case "unknown":
      return `The site is on ${branch}, but the Pages settings could not be read, so it may not be served. ${settings.reason}`;
    case "workflow":
      return `The site is on ${branch}, but Pages serves only what a workflow deploys. Remove \`deploy: branch\` from the step, or change the source. ${remedy}`;
    case "branch": {
      const { source = { branch, path: "/" } } = settings;
      if (source.branch === branch && source.path === "/") return undefined;
      return `The site is on ${branch}, but Pages serves the folder ${source.path} of ${source.branch}. ${remedy}`;
    }
  }
}
