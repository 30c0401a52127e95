import type { BuildResult } from "../../commands/build.js";
import { DeployBranch } from "../../deploy/git/branch.js";
import { Git } from "../../deploy/git/run.js";
import { defaultPagesUrl, recordedUrl } from "../../deploy/hosting.js";
import type { ClosedAmong } from "../../deploy/layout/previews.js";
import { type Deployer, pruneClosedPreviews, publishBuild } from "../../deploy/publish.js";
import { summarize } from "../../deploy/summary.js";
import { publicationOf, siteUrl } from "../../deploy/target.js";
import type { Config } from "../../model/config/schema.js";
import type { Publication, Site } from "../../model/site.js";
import { SiteUrls } from "../../site/urls.js";
import { branchProblem, type PagesClient, type PagesSettings, readPagesSettings } from "../github/pages.js";
import { ensureBuild } from "../github/pages-build.js";
import { closedPullRequests } from "../github/pages-previews.js";
import { mayHavePreview, targetOfEvent } from "./publishing-target.js";
import { BOT, gitEnvironmentOfRun, remoteOfRun, repositoryUrlOf } from "./repository.js";
import type { ActionRun } from "./run.js";

export interface Published {
  url: string;
  /** For a preview: the pages that differ from the development version. */
  changedPages: { title: string; url: string }[];
}

export interface Publishing {
  /** For the build's options. */
  publication: Publication;
  /** Throws a `UserError` that names the setting to change. */
  publish(result: BuildResult): Promise<Published>;
}

const clientOf = (run: ActionRun): PagesClient => ({
  octokit: run.octokit,
  repo: run.context.repo,
  url: repositoryUrlOf(run),
});

function withDeployer<T>(
  run: ActionRun,
  config: Config,
  work: (deployer: Deployer & { closedAmong: ClosedAmong }) => Promise<T>,
): Promise<T> {
  const env = gitEnvironmentOfRun(run);
  const checkout = new Git(run.options.root, env);
  const closedAmong = closedPullRequests(clientOf(run), (text) => run.log.warning(text));
  return DeployBranch.use(remoteOfRun(run), config.deploy.branch, env, (branch) =>
    work({ branch, config, author: BOT, checkout, env, closedAmong }),
  );
}

async function findSiteUrl(run: ActionRun, config: Config, settings: PagesSettings): Promise<string> {
  const stated = config.deploy.url ?? settings.url;
  if (stated !== undefined) return siteUrl(stated, config.deploy);
  const recorded = await withDeployer(run, config, async ({ branch }) =>
    recordedUrl((await branch.latest()).tree, config.deploy),
  );
  const { owner, repo } = run.context.repo;
  return recorded ?? siteUrl(defaultPagesUrl(owner, repo), config.deploy);
}

/** Gets the branch onto the web. A deployment is made even if nothing was pushed, since the last may have failed. */
async function serve(
  run: ActionRun,
  branch: DeployBranch,
  settings: PagesSettings,
  pushed: string | undefined,
): Promise<void> {
  const client = clientOf(run);
  const way = run.inputs.deploy;
  if (way === "pages" || (way === "auto" && settings.mode === "workflow"))
    return (await import("./publishing-artifact.js")).deployBranchAsArtifact(run, client, branch, BOT);
  const problem =
    branchProblem(client, settings, branch.name) ?? (pushed && (await ensureBuild(client, pushed)));
  if (problem) run.log.warning(problem);
}

function pagesAmong(site: Site, files: ReadonlySet<string>, url: string): Published["changedPages"] {
  const urls = new SiteUrls(site);
  return site.pages
    .filter(({ path }) => files.has(urls.outputPath(path)))
    .map(({ path, title }) => ({ title, url: url + urls.address({ page: path }) }));
}

/** What this event publishes: the development version, a release, a preview, or nothing. */
export async function planPublishing(run: ActionRun, config: Config): Promise<Publishing | undefined> {
  const target = run.inputs.deploy === "false" ? undefined : await targetOfEvent(run, config.deploy);
  if (!target) return undefined;
  const settings = await readPagesSettings(clientOf(run));
  const url = await findSiteUrl(run, config, settings);
  const publication = publicationOf(target, url);

  const publish = ({ out, site }: BuildResult): Promise<Published> =>
    withDeployer(run, config, async (deployer) => {
      const { branch } = deployer;
      const { result, changes, commit } = await publishBuild({ target, out, site, url }, deployer);
      const deployed = { ...publication, branch: branch.name, changes, commit, skipped: result.skipped };
      for (const line of summarize(deployed, config.deploy.dirname)) run.log.info(line);
      for (const warning of result.warnings) run.log.warning(warning);
      await serve(run, branch, settings, commit);
      return { url: publication.url, changedPages: pagesAmong(site, result.changedPages, publication.url) };
    });
  return { publication, publish };
}

/** Removes the previews of closed pull requests. */
export async function prunePreviews(run: ActionRun, config: Config): Promise<void> {
  if (run.inputs.deploy === "false" || !mayHavePreview(run)) return;
  await withDeployer(run, config, async (deployer) => {
    const { result: removed, commit } = await pruneClosedPreviews(deployer);
    run.log.info(
      commit
        ? `Removed ${removed.join(", ")} from ${deployer.branch.name}.`
        : "There is no preview to remove.",
    );
    if (commit) await serve(run, deployer.branch, await readPagesSettings(clientOf(run)), commit);
  });
}
