// Starts the action as a runner would: a process, in a shallow checkout, with the runner's environment.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parse } from "yaml";
import { repository, temporaryFolder, underTest, writeFiles } from "../project.js";
import { runtimeToken } from "./artifacts.js";
import { bareEnvironment } from "./repository.js";
import { annotationsOf, commandsOf, outputsOf } from "./workflow-commands.js";

const MOST_SUMMARY_BYTES = 1024 * 1024;
const FORK = { contents: "read", "pull-requests": "read", checks: "read", pages: "read" };
const manifest = parse(readFileSync(join(repository, "action.yml"), "utf8"));

function nodeOf(major) {
  const own = process.versions.node.startsWith(`${major}.`);
  const node = own ? process.execPath : process.env[`DOCMEND_NODE${major}`];
  return { name: `Node ${major}`, node, options: node ? {} : { skip: `DOCMEND_NODE${major} is not set` } };
}

/** For `test(name, options, …)` and `runAction(…, { node })`. */
export const NODES = [nodeOf(20), nodeOf(24)];

let copy;

/** A bundle runs from a copy, where it can find no node_modules. The compiler's output has to stay in place. */
function actionProgram() {
  if (!existsSync(join(underTest, "licenses.txt"))) return join(underTest, "action.js");
  if (!copy) {
    copy = temporaryFolder();
    cpSync(underTest, join(copy, "dist"), { recursive: true });
    cpSync(join(repository, "package.json"), join(copy, "package.json"));
  }
  return join(copy, manifest.runs.main);
}

function inputVariables(inputs, token) {
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? ""]);
  const all = Object.entries({ ...Object.fromEntries(defaults), token: token.secret, ...inputs });
  return Object.fromEntries(all.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]));
}

function runnerVariables(github, { event, runId, attempt, token, runtimeToken }, workspace, temp) {
  const oidc = {
    ACTIONS_ID_TOKEN_REQUEST_URL: `${github.origin}/oidc/token?api-version=2.0`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: runtimeToken,
  };
  return {
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION: "docmend",
    GITHUB_ACTION_REPOSITORY: "acme/docmend",
    GITHUB_ACTION_REF: "v1",
    GITHUB_ACTOR: "author",
    GITHUB_JOB: "docs",
    GITHUB_WORKFLOW: "Docs",
    GITHUB_REPOSITORY: github.fullName,
    GITHUB_REPOSITORY_OWNER: github.owner,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: `${github.origin}/api/graphql`,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_REF: event.ref,
    GITHUB_REF_NAME: event.ref.split("/").slice(2).join("/"),
    GITHUB_REF_TYPE: event.ref.startsWith("refs/tags/") ? "tag" : "branch",
    GITHUB_SHA: event.sha,
    GITHUB_RUN_ID: String(runId),
    GITHUB_RUN_NUMBER: String(runId),
    GITHUB_RUN_ATTEMPT: String(attempt),
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_PATH: join(temp, "event.json"),
    GITHUB_OUTPUT: join(temp, "output"),
    GITHUB_ENV: join(temp, "env"),
    GITHUB_STEP_SUMMARY: join(temp, "summary"),
    RUNNER_TEMP: temp,
    ACTIONS_RUNTIME_TOKEN: runtimeToken,
    ACTIONS_RESULTS_URL: `${github.origin}/`,
    ...(token.allows("id-token: write") && oidc),
  };
}

async function resultOf(child, temp) {
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  const log = `${stdout}\n${stderr}`;
  const commands = commandsOf(log);
  const summary = readFileSync(join(temp, "summary"));
  return {
    status,
    signal,
    log,
    commands,
    annotations: annotationsOf(commands),
    outputs: outputsOf(readFileSync(join(temp, "output"), "utf8")),
    summary: summary.length > MOST_SUMMARY_BYTES ? "" : summary.toString(),
  };
}

/**
 * Returns `{ child, finished }`. Options: `inputs`; `permissions` and `login` of the token; `runId` and `attempt`,
 * to be one more job of a run; `checkout`, another commit or false for none; `workspace`, a folder to use
 * instead; `path`, as for actions/checkout; `container`, for a checkout that has another owner; `env`; `node`, the binary.
 */
export function startAction(github, event, options = {}) {
  const {
    inputs,
    runId = github.nextId(),
    attempt = 1,
    checkout = event.sha,
    node = process.execPath,
  } = options;
  const token = github.token(options.permissions ?? (event.fork ? FORK : undefined), options.login);
  const job = { event, runId, attempt, token, runtimeToken: runtimeToken(runId, github.nextId()) };
  github.jobs.push(job);

  const workspace = options.workspace ?? join(temporaryFolder(), "box");
  mkdirSync(workspace, { recursive: true });
  if (checkout && !options.workspace)
    github.repo.checkout(checkout, github.url, join(workspace, options.path ?? ""));
  const temp = temporaryFolder();
  writeFiles(temp, {
    "event.json": JSON.stringify(event.payload),
    output: "",
    env: "",
    summary: "",
    "home/.gitconfig": `[http]\ncurloptResolve = ${new URL(github.serverUrl).host}:127.0.0.1\n`,
  });
  const env = {
    ...bareEnvironment(join(temp, "home")),
    ...runnerVariables(github, job, workspace, temp),
    ...inputVariables(inputs, token),
    // Git's own switch for a folder with another owner, which a test cannot make without privileges.
    ...(options.container && { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" }),
    ...options.env,
  };
  const args = ["--require", join(import.meta.dirname, "localhost.cjs"), actionProgram()];
  const child = spawn(node, args, { cwd: workspace, env, stdio: ["ignore", "pipe", "pipe"] });
  return {
    child,
    finished: resultOf(child, temp).then((result) => ({ ...result, ...job, workspace, temp })),
  };
}

/** Resolves to `{ status, log, commands, annotations, outputs, summary, workspace, runId, token }`. */
export const runAction = (github, event, options) => startAction(github, event, options).finished;
