import type { Environment } from "../../base/environment.js";
import type { Remote } from "../../deploy/git/remote.js";
import { gitEnvironment } from "../../deploy/git/run.js";
import { Scratch } from "../../deploy/git/scratch.js";
import { grant } from "../github/pages.js";
import { secretsOf } from "./inputs.js";
import type { ActionRun } from "./run.js";

/** The author under which GitHub shows a workflow's commits. */
export const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

export const repositoryUrlOf = ({ context }: Pick<ActionRun, "context">): string =>
  `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`;

/** The workflow's own repository, reached with the step's token. */
export const remoteOfRun = (run: ActionRun): Remote => ({
  url: `${repositoryUrlOf(run)}.git`,
  login: { user: "x-access-token", password: run.inputs.token },
  accessHelp: grant("contents: write"),
});

/** For git: without the runner's tokens, and with no prompt that would hang the job. */
export function gitEnvironmentOfRun({ options, inputs }: ActionRun): Environment {
  const env = options.env ?? {};
  const runners = [env.ACTIONS_RUNTIME_TOKEN ?? "", env.ACTIONS_ID_TOKEN_REQUEST_TOKEN ?? ""];
  const secrets = [...secretsOf(inputs), ...runners];
  return { ...gitEnvironment(env, secrets), GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never" };
}

/** Lends `work` a private repository that reaches this one with the token. */
export const withRepository = <Result>(
  run: ActionRun,
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> => Scratch.use(remoteOfRun(run), gitEnvironmentOfRun(run), work);
