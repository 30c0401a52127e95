import type { Octokit } from "@octokit/rest";
import { messageOf } from "../../base/errors.js";
import { statusOf } from "./client.js";

/** A repository, as the calls about Pages need it. */
export interface PagesClient {
  octokit: Octokit;
  repo: { owner: string; repo: string };
  /** The repository's web address. */
  url: string;
}

export type PagesSettings =
  | { mode: "branch"; url?: string; source?: { branch: string; path: string } }
  | { mode: "workflow"; url?: string }
  | { mode: "off"; url?: undefined }
  | { mode: "unknown"; url?: undefined; reason: string };

export const grant = (permission: string): string => `Add \`${permission}\` to the job's \`permissions\`.`;

/** Why a request that needs this permission failed. */
export const causeOf = (error: unknown, permission: string): string =>
  statusOf(error) === 403 ? grant(permission) : `GitHub said: ${messageOf(error)}`;

export const chooseWorkflowSource = ({ url }: PagesClient): string =>
  `At ${url}/settings/pages, set Source to "GitHub Actions".`;

export const chooseBranchSource = ({ url }: PagesClient, branch: string): string =>
  `At ${url}/settings/pages, set Source to "Deploy from a branch", and choose ${branch} and / (root).`;

export async function readPagesSettings({ octokit, repo }: PagesClient): Promise<PagesSettings> {
  try {
    const { data } = await octokit.rest.repos.getPages(repo);
    const url = data.html_url || undefined;
    return data.build_type === "workflow"
      ? { mode: "workflow", url }
      : { mode: "branch", url, source: data.source };
  } catch (error) {
    if (statusOf(error) === 404) return { mode: "off" };
    return { mode: "unknown", reason: causeOf(error, "pages: write") };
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
