// Decides which workflows the project lacks, and what goes in them.
import { versionOfTag } from "../../deploy/version-names.js";
import { actionName } from "../github/action-name.js";
import { shellWord } from "../github/command-line.js";
import { BASELINE_LABEL } from "../github/summary-facts.js";
import { type ExistingWorkflow, WORKFLOWS } from "./existing.js";
import { slugOf } from "./monorepo.js";
import { type InitResult, isTaken, writeNew } from "./new-file.js";
import { setupSteps } from "./steps.js";
import type { Survey } from "./survey.js";
import { reviewWorkflowText, workflowText } from "./workflow.js";

const workflowPath = ({ rootPath }: Survey, suffix = ""): string =>
  `${WORKFLOWS.slice(1)}/docmend${rootPath && `-${slugOf(rootPath)}`}${suffix}.yml`;

/** Whether a workflow that does this job is missing, and its file's name is free. */
function isWanted(
  survey: Survey,
  path: string,
  existing: ExistingWorkflow | undefined,
  { notes }: InitResult,
): boolean {
  if (!existing && !isTaken(survey.project.sources.absolute(path))) return true;
  notes.push(
    `${existing ? `${existing.path} runs docmend already` : `${path} exists`}, and is left as it is.`,
  );
  return false;
}

/** What the project's files need of actions/checkout. Private submodules would fail, so its own workflows decide. */
async function checkoutInputs(
  survey: Survey,
  workflows: ExistingWorkflow[],
): Promise<Record<string, string | boolean>> {
  const { submodules } = workflows.find((each) => each.submodules) ?? {};
  const attributes = await Promise.all(
    [".gitattributes", "/.gitattributes"].map((path) => survey.text(path)),
  );
  return {
    ...(survey.has("/.gitmodules") &&
      submodules !== undefined && { submodules: submodules === "recursive" ? submodules : true }),
    ...(attributes.some((text) => /^[^#\n]*\bfilter=lfs\b/m.test(text)) && { lfs: true }),
  };
}

async function addWorkflow(
  survey: Survey,
  { name, inputs }: { name: string; inputs: Record<string, string> },
  workflows: ExistingWorkflow[],
  result: InitResult,
): Promise<void> {
  const { config, sources } = survey.project;
  const { devbranch, tag_prefix: tagPrefix, branch } = config.deploy;
  const deploysToPages = workflows.some((each) => each.deploysToPages);
  const text = workflowText({
    name,
    action: actionName(),
    branch: devbranch ?? survey.defaultBranch(),
    tagPrefix,
    hasBareTags: survey
      .tags()
      .some((tag) => versionOfTag(tag, tagPrefix) && /\d/.test(tag.charAt(tagPrefix.length))),
    deploysToPages,
    checkout: await checkoutInputs(survey, workflows),
    setup: await setupSteps(survey),
    inputs,
  });
  writeNew(sources.top, workflowPath(survey), text);
  result.written.push(workflowPath(survey));
  const flags = Object.entries(inputs)
    .map(([key, value]) => ` --${key} ${shellWord(value)}`)
    .join("");
  result.nextSteps.push(
    ...workflows
      .filter((each) => each.publishesOtherwise)
      .map(({ path }) => `${path} also builds or publishes docs: remove that job, or the two may collide.`),
    `Run \`docmend check${flags}\`. If it finds old faults that can wait, run \`docmend baseline${flags}\`: from then on, only new ones are reported.`,
    `Commit, and open a pull request. There, the label ${BASELINE_LABEL} takes the baseline for you.`,
    deploysToPages
      ? "To publish releases too, allow their tags under Settings > Environments > github-pages on GitHub."
      : `After the merge, choose the ${branch} branch under Settings > Pages on GitHub.`,
  );
}

export async function addWorkflows(
  survey: Survey,
  configName: string | undefined,
  workflows: ExistingWorkflow[],
  forks: boolean,
  result: InitResult,
): Promise<void> {
  const { rootPath } = survey;
  const isOwn = ({ root }: Record<string, unknown>): boolean => root === rootPath;
  const own = workflows.filter(({ docmend }) => docmend.some(isOwn));
  const checking = own.find(({ followsAnother }) => !followsAnother);
  const name = checking?.name ?? (rootPath ? `Docs of ${rootPath}` : "Docs");
  const inputs = { ...(rootPath && { root: rootPath }), ...(configName && { config: configName }) };
  if (isWanted(survey, workflowPath(survey), checking, result))
    await addWorkflow(survey, { name, inputs }, workflows, result);

  const path = workflowPath(survey, "-review");
  if (
    !forks ||
    !isWanted(
      survey,
      path,
      own.find(({ followsAnother }) => followsAnother),
      result,
    )
  )
    return;
  // The two steps find each other by these three.
  const { root, config, name: stepName } = checking?.docmend.find(isOwn) ?? { ...inputs, name: undefined };
  const shared = { root: root || undefined, config, name: stepName };
  writeNew(survey.project.sources.top, path, reviewWorkflowText(name, actionName(), shared));
  result.written.push(path);
}
