import { existsSync, lstatSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { stringify } from "yaml";
import { describeSystemError, UserError } from "../../base/errors.js";
import { field, items } from "../../base/untyped.js";
import { openProject } from "../../commands/open-project.js";
import type { Options } from "../../model/options.js";
import { DEFAULT_CONFIG_FILE } from "../../project/config/load.js";
import { Collector } from "../../text/diagnostics/collector.js";
import { isInside, toPosix } from "../../text/source-store.js";
import { YamlFile } from "../../text/yaml-file.js";
import { actionName, PLACEHOLDER_ACTION } from "../github/action-name.js";
import { planConfig } from "./configuration.js";
import { setupSteps } from "./steps.js";
import { Survey } from "./survey.js";
import { workflowText } from "./workflow.js";

export interface InitResult {
  /** Relative to the repository. */
  written: string[];
  notes: string[];
  nextSteps: string[];
}

const WORKFLOWS = "/.github/workflows";
const OTHER_DEPLOYS = /mkdocs gh-deploy|mike deploy|actions-gh-pages|deploy-pages|github-pages-deploy/;

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

function writeNew(top: string, path: string, text: string): void {
  const file = join(top, path);
  if (!isInside(top, realpathSync.native(nearestExisting(file))))
    throw new UserError(
      `${path} would be written outside the repository`,
      "Give a path within it, through no link.",
    );
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${describeSystemError(error)}`, "Make its folder writable.");
  }
}

/** A link that leads nowhere also holds its name. */
function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** The workflows that run docmend for this project already, and those that publish with another tool. */
async function readWorkflows(survey: Survey): Promise<{ ours: string[]; others: string[] }> {
  const { root, sources } = survey.project;
  const isOurs = (step: unknown): boolean =>
    /\/docmend@/.test(String(field(step, "uses"))) &&
    resolve(sources.top, String(field(field(step, "with"), "root") ?? ".")) === root;
  const found = { ours: [] as string[], others: [] as string[] };
  for (const name of survey.list(WORKFLOWS).filter((each) => /\.ya?ml$/.test(each))) {
    const file = await survey.file(`${WORKFLOWS}/${name}`);
    if (!file) continue;
    const jobs = Object.values(field(new YamlFile(file).value, "jobs") ?? {});
    if (jobs.some((job) => items(field(job, "steps")).some(isOurs))) found.ours.push(file.path);
    else if (
      [OTHER_DEPLOYS, ...Array.from(survey.project.conventions.values(), (tool) => tool.deployedBy)].some(
        (pattern) => pattern?.test(file.text),
      )
    )
      found.others.push(file.path);
  }
  return found;
}

/** Resolves to whether the project has this file afterwards. */
async function addConfig(survey: Survey, file: string, result: InitResult): Promise<boolean> {
  const { sources } = survey.project;
  const path = sources.relative(file);
  if (isTaken(file)) {
    result.notes.push(`${path} exists, and is left as it is.`);
    return true;
  }
  const { values, from, notes } = await planConfig(survey);
  result.notes.push(...notes);
  if (Object.values(values).every((value) => value === undefined)) {
    result.notes.push("No configuration is needed: the defaults fit this project.");
    return false;
  }
  const header = from ? `# Translated from ${from} by docmend init.\n` : "";
  writeNew(sources.top, path, header + stringify(values, { lineWidth: 0, aliasDuplicateObjects: false }));
  result.written.push(path);
  return true;
}

async function addWorkflow(
  survey: Survey,
  configName: string | undefined,
  result: InitResult,
): Promise<void> {
  const { config, sources } = survey.project;
  const { rootPath } = survey;
  const path = survey.pathOf(
    `${WORKFLOWS}/docmend${rootPath && `-${rootPath.replace(/[^\w.]+/g, "-")}`}.yml`,
  );
  const { ours, others } = await readWorkflows(survey);
  if (ours.length > 0 || isTaken(sources.absolute(path))) {
    result.notes.push(
      `${ours[0] ? `${ours[0]} runs docmend already` : `${path} exists`}, and is left as it is.`,
    );
    return;
  }
  const action = actionName();
  const text = workflowText({
    action,
    branch: config.deploy.devbranch ?? survey.defaultBranch(),
    tagPrefix: config.deploy.tag_prefix,
    setup: await setupSteps(survey),
    inputs: { ...(rootPath && { root: rootPath }), ...(configName && { config: configName }) },
  });
  writeNew(sources.top, path, text);
  result.written.push(path);
  if (action === PLACEHOLDER_ACTION)
    result.nextSteps.push(`In ${path}, replace OWNER in ${action} with the account that hosts docmend.`);
  result.nextSteps.push(
    ...others.map(
      (other) => `${other} also builds or publishes docs: remove that job, or the two may collide.`,
    ),
    "Run `docmend check`, then commit and push.",
    `After the first run, choose the ${config.deploy.branch} branch under Settings > Pages on GitHub.`,
  );
}

/** Writes a workflow, and a configuration if the defaults do not fit. It overwrites nothing. */
export async function init(options: Options): Promise<InitResult> {
  const open = async (config: string | undefined): Promise<Survey> =>
    new Survey(await openProject({ ...options, config }, new Collector()));
  const name = options.config ?? DEFAULT_CONFIG_FILE;
  const result: InitResult = { written: [], notes: [], nextSteps: [] };
  const before = await open(existsSync(resolve(options.root, name)) ? name : undefined);
  const hasConfig = await addConfig(before, resolve(before.project.root, name), result);
  // A new configuration may bring in pages whose examples need an interpreter.
  const after = result.written.length > 0 ? await open(name) : before;
  await addWorkflow(after, hasConfig && name !== DEFAULT_CONFIG_FILE ? toPosix(name) : undefined, result);
  if (!after.has("/.git"))
    result.notes.push("This folder is not in a git repository; the workflow belongs at the top of one.");
  return result;
}
