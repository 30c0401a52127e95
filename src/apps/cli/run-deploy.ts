import type { Environment } from "../../base/environment.js";
import { type DeployResult, deploy, NothingToDeploy } from "../../commands/deploy.js";
import type { Token } from "../../deploy/checkout.js";
import { summarize } from "../../deploy/summary.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import type { Run } from "./command.js";
import { textFlag } from "./command.js";
import type { Terminal } from "./terminal.js";

/** A CI checks out a bare commit, and names its ref in the environment: GitHub's and Forgejo's, or GitLab's. */
function refFromCi(env: Environment): string | undefined {
  // For this event GITHUB_REF is the default branch, whatever has been checked out.
  if (env.GITHUB_EVENT_NAME === "pull_request_target") return "refs/pull/head";
  if (env.CI_COMMIT_TAG) return `refs/tags/${env.CI_COMMIT_TAG}`;
  if (env.CI_COMMIT_BRANCH) return `refs/heads/${env.CI_COMMIT_BRANCH}`;
  return env.GITHUB_REF || env.CI_MERGE_REQUEST_REF_PATH || undefined;
}

/** GitHub's token goes to no other server. */
function tokensIn({ DOCMEND_TOKEN, GITHUB_TOKEN, GITHUB_SERVER_URL = "" }: Environment): Token[] {
  const host = URL.canParse(GITHUB_SERVER_URL) ? new URL(GITHUB_SERVER_URL).host : "github.com";
  return [
    ...(DOCMEND_TOKEN ? [{ value: DOCMEND_TOKEN }] : []),
    ...(GITHUB_TOKEN ? [{ value: GITHUB_TOKEN, host }] : []),
  ];
}

async function show({ build, deployments, warnings }: DeployResult, terminal: Terminal): Promise<number> {
  const status = await terminal.show(build);
  for (const line of deployments.flatMap((each) => summarize(each, build.config.deploy.dirname)))
    terminal.say(line);
  for (const warning of warnings) terminal.say(`warning: ${warning}`);
  if (status !== 0) terminal.say("A build with errors is not published.");
  return status;
}

export const runDeploy: Run = async ({ options, flags, env, terminal }) => {
  const [ref, remote, url] = ["ref", "remote", "url"].map((name) => textFlag(flags, name));
  if (url !== undefined && !(/^https?:\/\//.test(url) && URL.canParse(url)))
    throw new UsageError(
      `--url must be a web address, but is "${url}"`,
      "Write, for example, --url https://example.org/box/.",
    );
  const ciRef = ref === undefined ? refFromCi(env) : undefined;
  const settings = {
    ref: ref ?? ciRef,
    remote,
    url,
    tokens: tokensIn(env),
    dryRun: flags["dry-run"] === true,
  };
  try {
    return await show(await deploy({ ...options, ...settings }), terminal);
  } catch (error) {
    // One pipeline runs for every branch, and must not fail on those that publish nothing.
    if (!(error instanceof NothingToDeploy && ciRef)) throw error;
    terminal.say(error.message);
    return 0;
  }
};
