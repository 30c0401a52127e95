// From the deploy branch to the web: the site's address, and whether Pages serves it.
import type { DeployBranch } from "../../deploy/git/branch.js";
import { defaultPagesUrl } from "../../deploy/hosting.js";
import { type DeployConfig, siteUrl } from "../../deploy/target.js";
import {
  branchProblem,
  chooseBranchSource,
  type PagesSettings,
  readPagesSettings,
  type Serving,
  settingsPage,
} from "../github/pages.js";
import { waitForBuild } from "../github/pages-build.js";
import type { Destination } from "./publishing-destination.js";
import { BOT } from "./repository.js";
import type { ActionRun } from "./run.js";

export async function settingsOf({ client, hasOnlyKey }: Destination): Promise<PagesSettings> {
  if (!hasOnlyKey) return readPagesSettings(client);
  return { mode: "unknown", reason: "A deploy key cannot read them." };
}

/** The address of the site's top, or "" if nothing tells it. `recorded` gives the one on the deploy branch. */
export async function findSiteUrl(
  { client }: Destination,
  settings: PagesSettings,
  config: DeployConfig,
  recorded: () => Promise<string | undefined>,
): Promise<string> {
  const stated = config.url ?? settings.url;
  if (stated !== undefined) return siteUrl(stated, config);
  const known = await recorded();
  // As in GitHub's own toolkit, a name under localhost stands for github.com.
  if (/^github\.com$|\.localhost$/.test(new URL(client.url).hostname))
    return known ?? siteUrl(defaultPagesUrl(client.repo.owner, client.repo.repo), config);
  // Where an Enterprise host serves Pages depends on how it was set up, but it is never github.io.
  return known === undefined || new URL(known).hostname.endsWith(".github.io") ? "" : known;
}

/** Gets the branch onto the web, even if this run pushed nothing, since the last attempt may have failed. */
export async function serve(
  run: ActionRun,
  { client, isElsewhere, hasOnlyKey }: Destination,
  { branch, settings, pushed }: { branch: DeployBranch; settings: PagesSettings; pushed: string | undefined },
): Promise<Serving> {
  const { deploy: way, pagesTimeout } = run.inputs;
  const say = (text: string): void => run.log.info(text);
  if (hasOnlyKey || (isElsewhere && settings.mode === "workflow")) {
    const cause = hasOnlyKey
      ? "A deploy key cannot read Pages"
      : "That repository deploys by its own workflow";
    say(`${cause}, so docmend does not wait for the site. Its settings are at ${settingsPage(client)}.`);
    return { state: "pending" };
  }
  if (way === "pages" || (way === "auto" && settings.mode === "workflow")) {
    // A job that may deploy cannot run on a pull request, so this is no fault of the workflow.
    if (run.context.eventName === "pull_request" && !run.options.env?.ACTIONS_ID_TOKEN_REQUEST_URL)
      return {
        state: "unserved",
        problem: `Previews change on ${branch.name}, but Pages shows that only after the next deployment, which a pull request cannot make. To see previews at once, publish from the branch. ${chooseBranchSource(client, branch.name)}`,
      };
    return (await import("./publishing-artifact.js")).deployBranchAsArtifact(run, client, branch, BOT);
  }
  const problem = branchProblem(client, settings, branch.name);
  if (problem) return { state: settings.mode === "unknown" ? "pending" : "unserved", problem };
  const commit = pushed ?? (await branch.tip());
  if (commit === undefined) return { state: "pending" };
  const watch = { ...client, tip: () => branch.tip(), say, patienceSeconds: pagesTimeout };
  return waitForBuild(watch, commit, pushed !== undefined);
}
