// The repository that holds the site, and the credential that reaches it.
import { UserError } from "../../base/errors.js";
import type { Remote } from "../../deploy/git/remote.js";
import { privateKeyIn } from "../../deploy/git/ssh.js";
import type { DeployConfig } from "../../deploy/target.js";
import { createClient } from "../github/client.js";
import type { PagesClient } from "../github/pages.js";
import { remoteOfRun, repositoryUrlOf } from "./repository.js";
import type { ActionRun } from "./run.js";

export interface Destination {
  remote: Remote;
  client: PagesClient;
  /** It is not the workflow's own repository. */
  isElsewhere: boolean;
  /** Only a deploy key reaches it, which is of no use with the API. */
  hasOnlyKey: boolean;
}

export const ownClient = (run: ActionRun): PagesClient => ({
  octokit: run.octokit,
  repo: run.context.repo,
  url: repositoryUrlOf(run),
});

async function remoteByKey(run: ActionRun, { repo, url }: PagesClient): Promise<Remote> {
  const key = privateKeyIn(run.inputs.deployKey);
  if (key === undefined) {
    throw new UserError(
      "the input deploy-key does not hold a private SSH key",
      'Put the whole private file in the secret, from its line "-----BEGIN" to its line "-----END". The file that ends in .pub is the public half.',
    );
  }
  const { hostname } = new URL(url);
  // Enterprise Server does not list its keys.
  const { ssh_keys = [] } = (await run.octokit.rest.meta.get().catch(() => undefined))?.data ?? {};
  const user = /^([^.]+)\.ghe\.com$/.exec(hostname)?.[1] ?? "git";
  return {
    url: `${user}@${hostname}:${repo.owner}/${repo.repo}.git`,
    ssh: { key, knownHosts: ssh_keys.map((each) => `${hostname} ${each}`) },
    accessHelp: `At ${url}/settings/keys, add the public half of the deploy key, with "Allow write access". The key must have no passphrase.`,
  };
}

export async function destinationOf(run: ActionRun, { repository }: DeployConfig): Promise<Destination> {
  const { context, inputs, log } = run;
  const own = ownClient(run);
  const [owner = "", repo = ""] = repository?.split("/") ?? [own.repo.owner, own.repo.repo];
  const url = `${context.serverUrl}/${owner}/${repo}`;
  const isElsewhere = url.toLowerCase() !== own.url.toLowerCase();
  if (isElsewhere && inputs.deploy === "pages") {
    throw new UserError(
      `\`deploy: pages\` cannot publish to ${repository}, since a workflow can deploy only to its own repository's Pages`,
      "Remove `deploy: pages` from the step, and let that repository publish from a branch.",
    );
  }
  const octokit =
    isElsewhere && inputs.deployToken
      ? createClient(inputs.deployToken, context.apiUrl, (text) => log.info(text))
      : run.octokit;
  const tokenName = inputs.deployToken ? "deploy-token" : "token";
  const client = isElsewhere ? { octokit, repo: { owner, repo }, url, tokenName } : own;
  const found = { client, isElsewhere, hasOnlyKey: isElsewhere && !!inputs.deployKey && !inputs.deployToken };
  if (inputs.deployKey) return { ...found, remote: await remoteByKey(run, client) };
  if (!isElsewhere && !inputs.deployToken) return { ...found, remote: remoteOfRun(run) };
  const accessHelp = inputs.deployToken
    ? `Check that ${owner}/${repo} exists, and that \`deploy-token\` has not expired and may write to its Contents.`
    : `A workflow's own token cannot write to another repository. Set the input \`deploy-token\` or \`deploy-key\` to a secret that can write to ${owner}/${repo}.`;
  const login = { user: "x-access-token", password: inputs.deployToken || inputs.token };
  return { ...found, remote: { url: `${url}.git`, login, accessHelp } };
}
