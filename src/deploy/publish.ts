import { readFileSync } from "node:fs";
import type { Environment } from "../base/environment.js";
import { UserError } from "../base/errors.js";
import { assetPath } from "../base/installation.js";
import type { Config } from "../model/config/schema.js";
import { SCRIPT } from "../model/deploy-names.js";
import type { Site } from "../model/site.js";
import { fillTemplate } from "../text/template.js";
import { readBuiltSite } from "./built-site.js";
import type { DeployBranch, Update } from "./git/branch.js";
import type { Remote } from "./git/remote.js";
import type { Git } from "./git/run.js";
import { Scratch } from "./git/scratch.js";
import type { Tree } from "./git/tree.js";
import { hostingWarnings, turnOffJekyll } from "./hosting.js";
import { readManifest, writeManifest } from "./layout/manifest.js";
import { claimSite } from "./layout/ownership.js";
import { place } from "./layout/place.js";
import { type ClosedAmong, changedPages, removeClosedPreviews } from "./layout/previews.js";
import type { PublishedSite } from "./layout/site.js";
import { surveyVersions } from "./layout/survey.js";
import { whySuperseded } from "./superseding.js";
import type { Target } from "./target.js";

export interface Deployer {
  branch: DeployBranch;
  /** The repository that the site is built from, if the branch is in another. */
  source?: Remote | undefined;
  config: Pick<Config, "deploy" | "templates" | "builder">;
  /** Of the commit, as `Name <address>`. */
  author: string;
  /** The user's repository, which is only read. */
  checkout: Git;
  env: Environment;
  /** Without it, no preview is removed. */
  closedAmong?: ClosedAmong;
  dryRun?: boolean;
}

export interface Build {
  target: Target;
  /** The folder that holds the built site. */
  out: string;
  site: Pick<Site, "pages" | "notBuilt">;
  /** The address of the published site's top; "" if it is not known. */
  url: string;
}

export interface Outcome {
  /** Why the build is not on the branch, if it is not. */
  skipped?: string | undefined;
  /** For a preview: its HTML files that differ from the development version's. */
  changedPages: ReadonlySet<string>;
  /** The folders of closed pull requests that went with this deploy. */
  removedPreviews: string[];
  warnings: string[];
}

async function openSite(root: Tree, { config }: Deployer): Promise<PublishedSite> {
  const tree = root.below(config.deploy.dirname);
  const site = { tree, manifest: await readManifest(tree), config: config.deploy, warnings: [] };
  await surveyVersions(site);
  return site;
}

function supersededBy(site: PublishedSite, target: Target, deployer: Deployer): Promise<string | undefined> {
  const { branch, source, checkout, env } = deployer;
  const ask = (scratch: Scratch) => whySuperseded(site, target, { scratch, checkout, env });
  return source ? Scratch.use(source, env, ask) : ask(branch.scratch);
}

async function apply(
  root: Tree,
  build: Build,
  contents: ReadonlyMap<string, Buffer>,
  deployer: Deployer,
): Promise<Outcome> {
  const { target } = build;
  const site = await openSite(root, deployer);
  const { tree, manifest, config, warnings } = site;
  const outcome: Outcome = { changedPages: new Set(), removedPreviews: [], warnings };
  if (target.kind !== "preview") await claimSite(site, deployer.checkout);
  outcome.skipped = await supersededBy(site, target, deployer);
  if (!outcome.skipped) {
    const files = new Map(Array.from(contents, ([path, content]) => [path, tree.blobs.add(content)]));
    await place(site, target, files, build.url);
  }
  if (deployer.closedAmong) outcome.removedPreviews = await removeClosedPreviews(site, deployer.closedAmong);

  if (target.folder !== "" && !tree.has(target.folder))
    outcome.skipped ??=
      target.kind === "preview"
        ? "the pull request is closed"
        : "it is older than the patch releases that `deploy.keep_patches` keeps";
  if (target.kind === "preview")
    outcome.changedPages = await changedPages(tree, target.folder, manifest.root ? "" : config.devurl);
  if (manifest.versions.length > 0) tree.write(SCRIPT, readFileSync(assetPath(`deploy/${SCRIPT}`)));
  writeManifest(tree, manifest);
  warnings.push(...turnOffJekyll(root, contents.keys()), ...(await hostingWarnings(root)));
  return outcome;
}

/** Publishes a build on the deploy branch, in one commit or none. */
export async function publishBuild(build: Build, deployer: Deployer): Promise<Update<Outcome>> {
  const { branch, config, author, dryRun } = deployer;
  const { folder, kind, commit, ref, tag } = build.target;
  if (build.site.notBuilt !== undefined)
    throw new UserError(
      `there is no site to publish, because ${build.site.notBuilt}`,
      "Let the builder run and succeed, or build the site in an earlier step and leave out `builder.command`.",
    );
  if (build.site.pages.length === 0)
    throw new UserError(
      "the site has no pages, so it was not published",
      "Add a page, or set `source` to the folder of pages.",
    );
  const contents = readBuiltSite(build.out);
  const message = fillTemplate(config.templates, "deploy_commit", {
    folder: [config.deploy.dirname, folder].filter(Boolean).join("/") || "the site",
    commit,
    ref: tag ?? ref.replace(/^refs\/heads\//, ""),
  });
  // A pull request's configuration must not be able to discard history.
  const squash = config.deploy.squash && kind !== "preview";
  return branch.update((root) => apply(root, build, contents, deployer), { message, author, squash, dryRun });
}

/** Removes the previews of closed pull requests. The result lists their folders. */
export function pruneClosedPreviews(
  deployer: Deployer & { closedAmong: ClosedAmong },
): Promise<Update<string[]>> {
  const { branch, author, closedAmong } = deployer;
  const edit = async (root: Tree): Promise<string[]> => {
    const site = await openSite(root, deployer);
    const removed = await removeClosedPreviews(site, closedAmong);
    if (removed.length > 0) writeManifest(site.tree, site.manifest);
    return removed;
  };
  return branch.update(edit, {
    message: "Remove the previews of closed pull requests",
    author,
    squash: false,
  });
}
