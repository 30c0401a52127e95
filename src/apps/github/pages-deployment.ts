// Publishing through the deployments API, in which one artifact replaces the whole site.
import { messageOf, UserError } from "../../base/errors.js";
import { statusOf } from "./client.js";
import { chooseWorkflowSource, grant, type PagesClient, settingsPage, turnsWithin } from "./pages.js";

/** The whole site, uploaded. */
export interface SiteArtifact {
  id: number;
  /** The deploy branch's commit that it holds. */
  commit: string;
}

export interface DeploymentJob extends PagesClient {
  /** An artifact of the branch as it is now. It is asked for anew after every wait. */
  latestArtifact(): Promise<SiteArtifact>;
  oidcToken(): Promise<string>;
  onCancel(cleanUp: () => Promise<unknown>): () => void;
  say(text: string): void;
  /** How long to wait for a turn, and then for the deployment. With 0, it is started and left to run. */
  patienceSeconds: number;
}

/** GitHub's own limit for a deployment. One that is not waited for must still wait for its turn. */
const LONGEST_DEPLOYMENT_SECONDS = 600;
const MOST_SERVER_ERRORS = 3;
const MOST_FAILED_POLLS = 10;

const AGAIN = "Run the job again. The deploy branch already holds this version.";

/** Any other status but `succeed` means that it is under way. */
const FAILURES = new Map<string, [what: string, help: string]>([
  ["deployment_failed", ["failed", AGAIN]],
  [
    "deployment_content_failed",
    ["refused the site's content", "Check that the deploy branch holds less than 1 GB."],
  ],
  ["deployment_cancelled", ["was cancelled", AGAIN]],
  ["deployment_lost", ["was lost by GitHub", AGAIN]],
]);

const ENVIRONMENT =
  "Deploy from a job of its own that has `environment: github-pages` and does not run on pull requests, since " +
  "GitHub rejects such a job there before its first step. Check pull requests in another job, without the environment.";

export const environmentHelp = (permission: string): string => `${grant(permission)} ${ENVIRONMENT}`;

function remedyFor(error: unknown, job: DeploymentJob): string {
  const message = messageOf(error);
  if (statusOf(error) === 403) return grant("pages: write");
  if (statusOf(error) === 404 || /Invalid deployment branch/i.test(message)) return chooseWorkflowSource(job);
  if (/Missing environment/i.test(message)) return ENVIRONMENT;
  if (/protection rules/i.test(message))
    return `At ${job.url}/settings/environments, open github-pages, and allow this tag or branch under "Deployment branches and tags".`;
  return AGAIN;
}

const cancel = ({ octokit, repo }: DeploymentJob, id: string | number): Promise<unknown> =>
  octokit.rest.repos.cancelPagesDeployment({ ...repo, pages_deployment_id: id });

async function waitForEnd(job: DeploymentJob, id: string | number): Promise<void> {
  let last: string | undefined;
  let failedPolls = 0;
  for await (const _ of turnsWithin(job.patienceSeconds)) {
    const answer = await job.octokit.rest.repos
      .getPagesDeployment({ ...job.repo, pages_deployment_id: id, request: { retries: 0 } })
      .catch(() => undefined);
    if (!answer && ++failedPolls === MOST_FAILED_POLLS) break;
    const status = answer?.data.status;
    if (status === "succeed") return;
    const failure = FAILURES.get(status ?? "");
    if (failure)
      throw new UserError(
        `the Pages deployment ${failure[0]} (${status})`,
        `${failure[1]} The Pages settings are at ${settingsPage(job)}.`,
      );
    if (status && status !== last) job.say(`Pages deployment: ${status}`);
    last = status ?? last;
  }
  // Left running, it would block every later deployment.
  const ending = await cancel(job, id).then(
    () => "was cancelled",
    () => "could not be cancelled",
  );
  const isLost = failedPolls === MOST_FAILED_POLLS;
  throw new UserError(
    `the Pages deployment ${isLost ? "could not be followed" : "did not finish in time"}, and ${ending} (last status: ${last ?? "none"})`,
    isLost ? AGAIN : `${AGAIN} The input \`pages-timeout\` sets how long to wait.`,
  );
}

/** Throws a `UserError` once a deployment has started, and GitHub's own error if none has. */
async function deployOnce(job: DeploymentJob, artifact: SiteArtifact): Promise<void> {
  const oidc_token = await job.oidcToken();
  // A version that was deployed before can succeed and serve the old site. The source commit repeats when a push is
  // followed by its tag, but the branch's commit repeats only with the same content.
  const request = { ...job.repo, artifact_id: artifact.id, pages_build_version: artifact.commit, oidc_token };
  const created = job.octokit.rest.repos
    .createPagesDeployment(request)
    .then(({ data }) => data.id || artifact.commit);
  const release = job.onCancel(async () => cancel(job, await created));
  try {
    const id = await created;
    if (job.patienceSeconds > 0) await waitForEnd(job, id);
  } finally {
    release();
  }
}

/** False also if GitHub does not say. */
export const wasDeployed = ({ octokit, repo }: PagesClient, commit: string): Promise<boolean> =>
  octokit.rest.repos.getPagesDeployment({ ...repo, pages_deployment_id: commit }).then(
    ({ data }) => data.status === "succeed",
    () => false,
  );

/** Deploys the branch as it is when our turn comes, and returns that commit. */
export async function deployToPages(job: DeploymentJob): Promise<string> {
  let serverErrors = 0;
  let told = false;
  for await (const _ of turnsWithin(job.patienceSeconds || LONGEST_DEPLOYMENT_SECONDS)) {
    const artifact = await job.latestArtifact();
    try {
      await deployOnce(job, artifact);
      return artifact.commit;
    } catch (error) {
      if (error instanceof UserError) throw error;
      const busy = statusOf(error) === 400 && /in progress deployment/i.test(messageOf(error));
      const passing = (statusOf(error) ?? 0) >= 500 && ++serverErrors < MOST_SERVER_ERRORS;
      if (!busy && !passing)
        throw new UserError(
          `GitHub refused the Pages deployment: ${messageOf(error)}`,
          remedyFor(error, job),
        );
      if (busy && !told) job.say("Waiting for another Pages deployment to end.");
      told ||= busy;
    }
  }
  throw new UserError("another Pages deployment was in progress for too long", AGAIN);
}
