import { Git } from "../../deploy/git/run.js";
import {
  type DeployConfig,
  previewTarget,
  type Target,
  targetOf,
  targetOfVersion,
  whyNoTarget,
} from "../../deploy/target.js";
import { gitEnvironmentOfRun } from "./repository.js";
import type { ActionRun } from "./run.js";

/** On these, the ref is what the workflow was run for. Others, such as a comment, merely run on the default branch. */
const PUBLISHING_EVENTS = new Set([
  "push",
  "release",
  "workflow_dispatch",
  "repository_dispatch",
  "schedule",
]);

/**
 * A fork's pages must not be served from the project's domain. Dependabot's token is read-only unless the workflow
 * raises it, and its pull requests should not fail for that.
 */
export function mayHavePreview({ context }: ActionRun): boolean {
  const pull = context.payload.pull_request;
  const from: string | undefined = pull?.head?.repo?.full_name;
  return from !== undefined && from === pull?.base?.repo?.full_name && context.actor !== "dependabot[bot]";
}

async function defaultBranch({ context, octokit }: ActionRun): Promise<string> {
  return (
    context.payload.repository?.default_branch ??
    (await octokit.rest.repos.get(context.repo)).data.default_branch
  );
}

function previewOf(run: ActionRun): Target | undefined {
  const pull = run.context.payload.pull_request;
  if (!pull || !run.inputs.preview || pull.state === "closed") return undefined;
  if (mayHavePreview(run)) return previewTarget(pull.number, pull.head.sha);
  run.log.info("Pull requests from forks and from Dependabot get no preview.");
  return undefined;
}

/** The workflow may have checked out a tag, which is then not the event's commit. */
async function checkedOutCommit(run: ActionRun): Promise<string> {
  const checkout = new Git(run.options.root, gitEnvironmentOfRun(run));
  return (await checkout.ask("rev-parse", "--verify", "--quiet", "HEAD")) ?? run.context.sha;
}

/** What this event publishes, if anything. */
export async function targetOfEvent(run: ActionRun, settings: DeployConfig): Promise<Target | undefined> {
  const { context, inputs, log } = run;
  const { eventName, ref, sha, payload } = context;
  const isOwn =
    settings.repository?.toLowerCase() === `${context.repo.owner}/${context.repo.repo}`.toLowerCase();
  const config = isOwn ? { ...settings, repository: undefined } : settings;
  if (!inputs.version) {
    if (eventName === "pull_request") return previewOf(run);
    const asked = inputs.command === "deploy" && !payload.pull_request;
    if (payload.deleted || !(asked || PUBLISHING_EVENTS.has(eventName))) return undefined;
  }
  const devbranch = config.devbranch ?? (await defaultBranch(run));
  if (inputs.version) return targetOfVersion(inputs.version, await checkedOutCommit(run), devbranch, config);
  const target = targetOf({ ref, commit: sha }, devbranch, config);
  if (target) return target;
  const text = `Nothing was published, because ${whyNoTarget(ref, devbranch, config)}.`;
  // Whoever pushes a tag expects a release, unless it is another package's.
  if (ref.startsWith(`refs/tags/${config.tag_prefix}`)) log.warning(text);
  else log.info(text);
  return undefined;
}
