import {
  authorOf,
  checkTagIsAt,
  guessPagesUrl,
  hasUncommittedChanges,
  headCommit,
  refsAtHead,
  remoteOf,
  siblingOf,
  type Token,
} from "../deploy/checkout.js";
import { DeployBranch } from "../deploy/git/branch.js";
import type { Change } from "../deploy/git/commit.js";
import type { Remote } from "../deploy/git/remote.js";
import { Git, gitEnvironment } from "../deploy/git/run.js";
import { Scratch } from "../deploy/git/scratch.js";
import { recordedUrl, UNKNOWN_ADDRESS } from "../deploy/hosting.js";
import { type Deployer, publishBuild } from "../deploy/publish.js";
import {
  publicationOf,
  releaseFolder,
  siteUrl,
  type Target,
  targetOf,
  whyNoTarget,
} from "../deploy/target.js";
import type { Options } from "../model/options.js";
import type { Publication } from "../model/site.js";
import { Collector } from "../text/diagnostics/collector.js";
import { countBySeverity } from "../text/diagnostics/diagnostic.js";
import { UsageError } from "../text/diagnostics/usage-error.js";
import { type BuildResult, build } from "./build.js";
import { openProject } from "./open-project.js";

/** The options of `build`, and where to publish. */
export interface DeployOptions extends Options {
  /** A remote's name, a URL or a path. Default: `origin`. */
  remote?: string;
  /** The branch or tag that the checkout stands for. Default: those that git says are at HEAD. */
  ref?: string;
  /** Where the root of the deploy branch is served. Default: `deploy.url`, else what the branch or the remote tells. */
  url?: string;
  /** For a remote that is reached by HTTP. Default: git's own credentials. */
  tokens?: readonly Token[];
  /** Build and work out the changes, but push nothing. */
  dryRun?: boolean;
}

/** What became of one folder on the deploy branch. */
export interface Deployment extends Publication {
  /** The deploy branch. */
  branch: string;
  changes: Change[];
  /** The commit that was pushed, if one was. */
  commit?: string;
  /** Why the build is not on the branch, if it is not. */
  skipped?: string;
}

/** A deployment for each release tag or branch that the checkout is at, up to the first build with errors. */
export interface DeployResult {
  /** The last one. If it has errors, it was not published. */
  build: BuildResult;
  deployments: Deployment[];
  warnings: string[];
}

/** The checkout is neither the development branch nor a release. */
export class NothingToDeploy extends UsageError {}

async function chooseTargets(
  { branch, source, config, checkout, env }: Deployer,
  commit: string,
  ref: string | undefined,
): Promise<Target[]> {
  const full = (name: string): string =>
    name.startsWith("refs/")
      ? name
      : `refs/${name !== config.deploy.devbranch && releaseFolder(name, config.deploy.tag_prefix) ? "tags" : "heads"}/${name}`;
  const refs = ref === undefined ? await refsAtHead(checkout) : [full(ref)];
  const named =
    config.deploy.devbranch ??
    (await (source
      ? Scratch.use(source, env, (own) => own.defaultBranch())
      : branch.scratch.defaultBranch()));
  const devbranch = named ?? (refs.includes("refs/heads/master") ? "master" : "main");
  const settings = source ? config.deploy : { ...config.deploy, repository: undefined };
  const targets = refs.flatMap((each) => targetOf({ ref: each, commit }, devbranch, settings) ?? []);
  for (const { tag } of targets) if (tag) await checkTagIsAt(checkout, tag, commit);
  if (targets.length > 0) return config.deploy.versioned ? targets : targets.slice(-1);
  throw new NothingToDeploy(
    `nothing to deploy: ${whyNoTarget(refs.at(-1) ?? "a detached HEAD", devbranch, config.deploy)}`,
    "Check out one of those, name it with --ref, or set `deploy.devbranch` or `deploy.tag_prefix`.",
  );
}

async function findUrl({ branch, config }: Deployer, given = config.deploy.url): Promise<string> {
  if (given !== undefined) return siteUrl(given, config.deploy);
  const recorded = await recordedUrl((await branch.latest()).tree, config.deploy);
  return recorded ?? siteUrl(guessPagesUrl(branch.scratch.remote), config.deploy);
}

async function buildAndPublish(
  options: DeployOptions,
  deployer: Deployer,
  commit: string,
): Promise<DeployResult> {
  const dirty = await hasUncommittedChanges(deployer.checkout, deployer.config.builder?.output);
  const chosen = await chooseTargets(deployer, commit, options.ref);
  // Edits made since a release was tagged belong to the development version alone.
  const targets = dirty && chosen.at(-1)?.kind === "dev" ? chosen.slice(-1) : chosen;
  const url = await findUrl(deployer, options.url);
  const warnings = new Set<string>();
  if (url === "") warnings.add(UNKNOWN_ADDRESS);
  if (dirty) warnings.add("The checkout has uncommitted changes, and the site is built with them.");

  const deployments: Deployment[] = [];
  let built!: BuildResult;
  for (const target of targets) {
    const publication = publicationOf(target, url);
    built = await build({ ...options, publication });
    if (countBySeverity(built.report.diagnostics, "error") > 0) break;
    const { result, ...pushed } = await publishBuild({ ...built, target, url }, deployer);
    deployments.push({ ...publication, ...pushed, branch: deployer.branch.name, skipped: result.skipped });
    for (const warning of result.warnings) warnings.add(warning);
  }
  return { build: built, deployments, warnings: [...warnings] };
}

/** The remote that gets the site, and the project's own if that is another. */
async function remotesOf(
  checkout: Git,
  { remote: named, tokens = [] }: DeployOptions,
  repository: string | undefined,
): Promise<{ remote: Remote; source?: Remote }> {
  const remote = await remoteOf(checkout, named ?? "origin", tokens);
  const sibling = repository === undefined ? undefined : siblingOf(remote, repository);
  if (!sibling) return { remote };
  // A token that is meant for the other repository may not open this one.
  const forOwn = tokens.filter(({ host }) => host !== undefined);
  const source = forOwn.length > 0 ? await remoteOf(checkout, named ?? "origin", forOwn) : remote;
  return { remote: sibling, source };
}

/** Builds the checkout and pushes the site to the deploy branch, once for each release tag or branch that it is at. */
export async function deploy(options: DeployOptions): Promise<DeployResult> {
  if (options.shard) {
    throw new UsageError(
      "a deploy cannot run only a share of the doctests",
      "Check the shards in other jobs, then deploy without --shard.",
    );
  }
  const { tokens = [], dryRun } = options;
  const known = [...(options.secrets ?? []), ...tokens.map(({ value }) => value)];
  const env = gitEnvironment(options.env ?? {}, known);
  const { root, config } = await openProject({ ...options, secrets: known }, new Collector());
  const checkout = new Git(root, env);
  const commit = await headCommit(checkout);
  const { remote, source } = await remotesOf(checkout, options, config.deploy.repository);
  const author = await authorOf(checkout);
  const secrets = [...known, remote.login?.password ?? "", source?.login?.password ?? ""];
  return DeployBranch.use(remote, config.deploy.branch, env, (branch) =>
    buildAndPublish(
      { ...options, secrets },
      { branch, source, config, author, checkout, env, dryRun },
      commit,
    ),
  );
}
