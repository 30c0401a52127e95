import type { BuildResult } from "../../commands/build.js";
import { DeployBranch } from "../../deploy/git/branch.js";
import { Git } from "../../deploy/git/run.js";
import { recordedUrl, UNKNOWN_ADDRESS } from "../../deploy/hosting.js";
import { addressOf } from "../../deploy/layout/addresses.js";
import type { ClosedAmong } from "../../deploy/layout/previews.js";
import { type Deployer, pruneClosedPreviews, publishBuild } from "../../deploy/publish.js";
import { summarize } from "../../deploy/summary.js";
import { publicationOf } from "../../deploy/target.js";
import type { Config } from "../../model/config/schema.js";
import { pullRequestOf } from "../../model/deploy-names.js";
import type { Publication, Site } from "../../model/site.js";
import { SiteUrls } from "../../site/urls.js";
import type { Serving } from "../github/pages.js";
import { closedPullRequests } from "../github/pages-previews.js";
import { type Destination, destinationOf, ownClient } from "./publishing-destination.js";
import { findSiteUrl, serve, settingsOf } from "./publishing-serving.js";
import { mayHavePreview, targetOfEvent } from "./publishing-target.js";
import { BOT, gitEnvironmentOfRun, remoteOfRun } from "./repository.js";
import type { ActionRun } from "./run.js";

export interface Published {
  /** "" where the address is not known. */
  url: string;
  /** `skipped`: this build was not put on the branch, as when a newer one is there. */
  state: Serving["state"] | "skipped";
  /** Why Pages does not serve it, or may not, and what to do. */
  problem?: string | undefined;
  /** For a preview: the pages that differ from the development version. */
  changedPages: { title: string; url: string }[];
  /** The pull requests whose previews this run removed. */
  removedPreviews: number[];
}

export interface Publishing {
  /** For the build's options. */
  publication: Publication;
  /** Throws a `UserError` that names the setting to change. */
  publish(result: BuildResult): Promise<Published>;
}

function withDeployer<T>(
  run: ActionRun,
  config: Config,
  { remote, isElsewhere }: Destination,
  work: (deployer: Deployer & { closedAmong: ClosedAmong }) => Promise<T>,
): Promise<T> {
  const env = gitEnvironmentOfRun(run);
  const checkout = new Git(run.options.root, env);
  const closedAmong = closedPullRequests(ownClient(run), (text) => run.log.warning(text));
  const source = isElsewhere ? remoteOfRun(run) : undefined;
  return DeployBranch.use(remote, config.deploy.branch, env, (branch) =>
    work({ branch, source, config, author: BOT, checkout, env, closedAmong }),
  );
}

const numbersOf = (previews: readonly string[]): number[] =>
  previews.flatMap((folder) => pullRequestOf(folder) ?? []);

function pagesAmong(site: Site, files: ReadonlySet<string>, url: string): Published["changedPages"] {
  const urls = new SiteUrls(site);
  return site.pages
    .filter(({ path }) => url !== "" && files.has(urls.outputPath(path)))
    .map(({ path, title }) => ({
      title,
      url: url + (site.config.builder ? addressOf(path) : urls.address({ page: path })),
    }));
}

/** What this event publishes: the development version, a release, a preview, or nothing. */
export async function planPublishing(run: ActionRun, config: Config): Promise<Publishing | undefined> {
  const { inputs, log } = run;
  const target = inputs.deploy === "false" ? undefined : await targetOfEvent(run, config.deploy);
  if (!target) return undefined;
  const destination = await destinationOf(run, config.deploy);
  const settings = await settingsOf(destination);
  const url = await findSiteUrl(destination, settings, config.deploy, () =>
    withDeployer(run, config, destination, async ({ branch }) =>
      recordedUrl((await branch.latest()).tree, config.deploy),
    ),
  );
  const publication = publicationOf(target, url);

  const publish = ({ out, site }: BuildResult): Promise<Published> =>
    withDeployer(run, config, destination, async (deployer) => {
      const { branch } = deployer;
      const { result, changes, commit } = await publishBuild({ target, out, site, url }, deployer);
      const { skipped } = result;
      const { owner, repo } = destination.client.repo;
      const where = destination.isElsewhere ? `${branch.name} of ${owner}/${repo}` : branch.name;
      const deployed = { folder: target.folder, url: "", branch: where, changes, commit, skipped };
      for (const line of summarize({ ...deployed, verb: "Pushed" }, config.deploy.dirname)) log.info(line);

      const { state, problem } = await serve(run, destination, { branch, settings, pushed: commit });
      const warnings = [problem ?? [], result.warnings, url === "" ? UNKNOWN_ADDRESS : []].flat();
      for (const warning of warnings) log.warning(warning);
      if (state === "published" && !skipped)
        log.info(`GitHub Pages now serves the site.${url && ` It is published at ${publication.url}`}`);
      return {
        url: publication.url,
        state: skipped && state !== "unserved" ? "skipped" : state,
        problem,
        changedPages: pagesAmong(site, result.changedPages, publication.url),
        removedPreviews: numbersOf(result.removedPreviews),
      };
    });
  return { publication, publish };
}

/** Removes the previews of closed pull requests, and resolves to their numbers. */
export async function prunePreviews(run: ActionRun, config: Config): Promise<number[]> {
  const { inputs, log } = run;
  if (inputs.deploy === "false" || !mayHavePreview(run)) return [];
  // A step that makes no previews need not have been given access to the other repository.
  if (config.deploy.repository && !inputs.preview) return [];
  const destination = await destinationOf(run, config.deploy);
  return withDeployer(run, config, destination, async (deployer) => {
    const { branch } = deployer;
    const { result: removed, commit: pushed } = await pruneClosedPreviews(deployer);
    log.info(
      pushed ? `Removed ${removed.join(", ")} from ${branch.name}.` : "There is no preview to remove.",
    );
    if (!pushed) return [];
    const { problem } = await serve(run, destination, {
      branch,
      settings: await settingsOf(destination),
      pushed,
    });
    if (problem) log.warning(problem);
    return numbersOf(removed);
  });
}
