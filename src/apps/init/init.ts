import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { stringify } from "yaml";
import { openProject } from "../../commands/open-project.js";
import type { Options } from "../../model/options.js";
import { DEFAULT_CONFIG_FILE } from "../../project/config/load.js";
import { Collector } from "../../text/diagnostics/collector.js";
import { toPosix } from "../../text/source-store.js";
import { actionName, PLACEHOLDER_ACTION } from "../github/action-name.js";
import { addWorkflows } from "./add-workflows.js";
import { gapsOfDefaults, planConfig } from "./configuration.js";
import { type ExistingWorkflow, readWorkflows, WORKFLOWS } from "./existing.js";
import { packageDeploy } from "./monorepo.js";
import { type InitResult, isTaken, writeNew } from "./new-file.js";
import { Survey } from "./survey.js";

export interface InitOptions extends Options {
  /** Also write the workflow that posts reviews on pull requests from forks. */
  forks?: boolean;
}

/** Resolves to whether the project has this file afterwards. */
async function addConfig(
  survey: Survey,
  file: string,
  workflows: ExistingWorkflow[],
  result: InitResult,
): Promise<boolean> {
  const { sources, config } = survey.project;
  const path = sources.relative(file);
  const apart = config.deploy.dirname === "" ? packageDeploy(survey, workflows) : undefined;
  if (isTaken(file)) {
    result.notes.push(`${path} exists, and is left as it is.`);
    if (apart)
      result.nextSteps.push(
        `In ${path}, set \`deploy: { dirname: ${apart.dirname} }\`, so that this package's site does not take the place of another's.`,
      );
    return true;
  }
  const { values, from, notes } = await planConfig(survey);
  result.notes.push(...notes);
  if (apart) {
    values.deploy = { ...apart, ...values.deploy };
    result.notes.push(
      `The repository has several packages, so this one's site goes in the folder ${apart.dirname}/.`,
    );
  }
  if (Object.values(values).every((value) => value === undefined)) {
    const gaps = gapsOfDefaults(survey);
    result.notes.push(
      ...(gaps.length > 0 ? gaps : ["No configuration is needed: the defaults fit this project."]),
    );
    return false;
  }
  const header = from ? `# Translated from ${from} by docmend init.\n` : "";
  writeNew(sources.top, path, header + stringify(values, { lineWidth: 0, aliasDuplicateObjects: false }));
  result.written.push(path);
  return true;
}

/** Writes a workflow, and a configuration if the defaults do not fit. It overwrites nothing. */
export async function init(options: InitOptions): Promise<InitResult> {
  const open = async (config: string | undefined): Promise<Survey> =>
    new Survey(await openProject({ ...options, config }, new Collector()));
  const name = options.config ?? DEFAULT_CONFIG_FILE;
  const result: InitResult = { written: [], notes: [], nextSteps: [] };
  const before = await open(existsSync(resolve(options.root, name)) ? name : undefined);
  const workflows = await readWorkflows(before);
  const hasConfig = await addConfig(before, resolve(before.project.root, name), workflows, result);
  // A new configuration may bring in pages whose examples need an interpreter.
  const after = result.written.length > 0 ? await open(name) : before;
  const configName = hasConfig && name !== DEFAULT_CONFIG_FILE ? toPosix(name) : undefined;
  await addWorkflows(after, configName, workflows, options.forks === true, result);
  const written = result.written.filter((path) => path.startsWith(WORKFLOWS.slice(1)));
  if (written.length > 0 && actionName() === PLACEHOLDER_ACTION)
    result.nextSteps.unshift(
      `In ${written.join(" and ")}, replace OWNER in ${PLACEHOLDER_ACTION} with the account that hosts docmend.`,
    );
  if (!after.has("/.git"))
    result.notes.push("This folder is not in a git repository; the workflow belongs at the top of one.");
  return result;
}
