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
import { isLate } from "./git/lateness.js";
import type { Git } from "./git/run.js";
import type { Tree } from "./git/tree.js";
import { hostingWarnings, turnOffJekyll } from "./hosting.js";
import { readManifest, writeManifest } from "./layout/manifest.js";
import { corrects } from "./layout/order.js";
import { place } from "./layout/place.js";
import { type ClosedAmong, changedPages, removeClosedPreviews } from "./layout/previews.js";
import type { PublishedSite } from "./layout/site.js";
import { surveyVersions } from "./layout/survey.js";
import type { Target } from "./target.js";

export interface Deployer {
  branch: DeployBranch;
  config: Pick<Config, "deploy" | "templates">;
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
  skipped?: string;
  /** For a preview: its HTML files that differ from the development version's. */
  changedPages: ReadonlySet<string>;
  warnings: string[];
}

async function openSite(root: Tree, { config }: Deployer): Promise<PublishedSite> {
  const tree = root.below(config.deploy.dirname);
  const site = { tree, manifest: await readManifest(tree), config: config.deploy, warnings: [] };
  await surveyVersions(site);
  return site;
}

/** Says what is published in the target's place, if that is newer. */
async function supersededBy(
  { manifest }: PublishedSite,
  target: Target,
  deployer: Deployer,
): Promise<string | undefined> {
  const published = manifest.versions.find(({ folder }) => folder === target.folder);
  if (target.kind === "release")
    return published?.tag && corrects(published.tag, target.tag ?? "")
      ? `the tag ${published.tag}`
      : undefined;
  const commit = (target.kind === "unversioned" ? manifest.root : published)?.commit;
  const late = commit && (await isLate(target, commit, { ...deployer, scratch: deployer.branch.scratch }));
  return late ? `the commit ${commit.slice(0, 7)}` : undefined;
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
  const outcome: Outcome = { changedPages: new Set(), warnings };
  const newer = await supersededBy(site, target, deployer);
  if (newer) outcome.skipped = `what is published there comes from ${newer}, which is newer`;
  else {
    const files = new Map(Array.from(contents, ([path, content]) => [path, tree.blobs.add(content)]));
    await place(site, target, files, build.url);
  }
  if (deployer.closedAmong) await removeClosedPreviews(site, deployer.closedAmong);

  if (target.folder !== "" && !tree.has(target.folder))
    outcome.skipped =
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
