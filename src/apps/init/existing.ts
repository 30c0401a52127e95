// What the repository's workflows do already.
import { posix } from "node:path";
import { field, items } from "../../base/untyped.js";
import { YamlFile } from "../../text/yaml-file.js";
import type { Survey } from "./survey.js";

export const WORKFLOWS = "/.github/workflows";

const OTHER_DEPLOYS = /mkdocs gh-deploy|mike deploy|actions-gh-pages|deploy-pages|github-pages-deploy/;

export interface ExistingWorkflow {
  path: string;
  /** What `workflow_run` knows it by. */
  name: string;
  /** The inputs of its docmend steps. `root` is always there, and is "" for the top. */
  docmend: Record<string, unknown>[];
  followsAnother: boolean;
  publishesOtherwise: boolean;
  /** It uses actions/deploy-pages, so the source of Pages must be "GitHub Actions". */
  deploysToPages: boolean;
  /** What it asks of actions/checkout. */
  submodules: unknown;
}

function inputsOf(step: unknown): Record<string, unknown> {
  const inputs = field(step, "with");
  const root = posix.join(String(field(inputs, "root") ?? "."), ".");
  return { ...(inputs as object), root: root === "." ? "" : root };
}

export async function readWorkflows(survey: Survey): Promise<ExistingWorkflow[]> {
  const deploys = [
    OTHER_DEPLOYS,
    ...Array.from(survey.project.conventions.values(), (tool) => tool.deployedBy),
  ];
  const found: ExistingWorkflow[] = [];
  for (const name of survey.list(WORKFLOWS).filter((each) => /\.ya?ml$/.test(each))) {
    const file = await survey.file(`${WORKFLOWS}/${name}`);
    if (!file) continue;
    const { value } = new YamlFile(file);
    const steps = Object.values(field(value, "jobs") ?? {}).flatMap((job) => items(field(job, "steps")));
    const using = (action: RegExp): unknown[] =>
      steps.filter((step) => action.test(String(field(step, "uses"))));
    const docmend = using(/\/docmend@/).map(inputsOf);
    found.push({
      path: file.path,
      name: String(field(value, "name") ?? file.path),
      docmend,
      followsAnother: field(field(value, "on"), "workflow_run") !== undefined,
      publishesOtherwise: docmend.length === 0 && deploys.some((pattern) => pattern?.test(file.text)),
      deploysToPages: using(/^actions\/deploy-pages@/).length > 0,
      submodules: using(/^actions\/checkout@/)
        .map((step) => field(field(step, "with"), "submodules"))
        .find(Boolean),
    });
  }
  return found;
}
