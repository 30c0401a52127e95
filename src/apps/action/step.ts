import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix, relative, resolve } from "node:path";
import { context } from "@actions/github";
import { isRefusedByGit } from "../../commands/git-refusal.js";
import { gitEnvironment } from "../../deploy/git/run.js";
import type { Options } from "../../model/options.js";
import { parseShard } from "../../model/shard.js";
import { DEFAULT_CONFIG_FILE } from "../../project/config/load.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import { toPosix } from "../../text/source-store.js";
import { Api } from "../github/api.js";
import { createClient } from "../github/client.js";
import type { CommandLine } from "../github/command-line.js";
import { scopeOf } from "../github/scope.js";
import { Attempts } from "./attempts.js";
import { locateCheckout, trustingCheckout } from "./checkout.js";
import { type EventFacts, readEvent } from "./event.js";
import { readInputs, secretsOf } from "./inputs.js";
import type { JobLog } from "./log.js";
import { ownCommand } from "./own-command.js";
import { repositoryUrlOf } from "./repository.js";
import type { ActionRun, Inputs } from "./run.js";
import { onCancel } from "./signals.js";

/** What the parts of the action that check and report share. */
export interface Step extends ActionRun {
  log: JobLog;
  options: Options & { top: string };
  event: EventFacts;
  api: Api;
  attempts: Attempts;
  repositoryUrl: string;
  commandLine: CommandLine;
}

function optionsOf(
  inputs: Inputs,
  event: EventFacts,
  repositoryUrl: string,
  workspace: string,
): Step["options"] {
  const { command, config } = inputs;
  const shard = inputs.shard === "" ? undefined : parseShard(inputs.shard, "the input shard");
  if (shard && (command === "deploy" || command === "report")) {
    throw new UsageError(
      `the input shard does not go with command: ${command}`,
      "Give each shard `command: check`, and leave `shard` out of the job that reports or deploys.",
    );
  }
  return {
    ...locateCheckout(workspace, inputs.root, `${context.repo.owner}/${context.repo.repo}`),
    config,
    shard,
    env: process.env,
    secrets: secretsOf(inputs),
    // A fresh checkout has no cache, unless a pull request has committed a forged one.
    cache: false,
    doctest: inputs.doctest && !event.isPrivileged,
    plugins: !event.isPrivileged,
    repository: {
      url: repositoryUrl,
      commit: context.sha,
      defaultBranch: context.payload.repository?.default_branch,
      tag: inputs.version || /^refs\/tags\/(.+)/.exec(context.ref)?.[1],
    },
  };
}

export function startStep(log: JobLog): Step {
  if (!context.eventName)
    throw new UsageError(
      "this is the GitHub Action, and needs a runner",
      "Use the command line, dist/cli.js, instead.",
    );
  const inputs = readInputs();
  log.hide(secretsOf(inputs), process.env);
  const event = readEvent(context);
  const repositoryUrl = repositoryUrlOf({ context });
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const options = optionsOf(inputs, event, repositoryUrl, workspace);
  const temp = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "docmend-"));
  if (isRefusedByGit(options.top, gitEnvironment(process.env, options.secrets)))
    options.env = trustingCheckout(options.top, process.env, temp);
  const configPath = posix.normalize(toPosix(inputs.config));
  const config = configPath === DEFAULT_CONFIG_FILE ? undefined : configPath;
  const below = (folder: string, path: string): string =>
    toPosix(relative(folder, resolve(folder, path))) || ".";
  // A job that only reports has no checkout, so the scope goes by the input alone.
  const scope = scopeOf(below(workspace, inputs.root), config, inputs.name);
  const program = ownCommand(process.env, options.top, context.serverUrl);
  const octokit = createClient(inputs.token, context.apiUrl, (text) => log.info(text));
  return {
    inputs,
    context,
    log,
    onCancel,
    octokit,
    options,
    event,
    repositoryUrl,
    api: new Api(octokit, context.repo, scope),
    attempts: new Attempts(log),
    temp,
    commandLine: { program, root: below(options.top, options.root), config },
  };
}
