// The text of the workflows that `init` writes.
import { stringify } from "yaml";
import type { Step } from "./steps.js";

export interface WorkflowPlan {
  name: string;
  action: string;
  branch: string;
  tagPrefix: string;
  /** Some release's tag has no `v` before its version. */
  hasBareTags: boolean;
  /** The source of Pages is "GitHub Actions". */
  deploysToPages: boolean;
  /** More inputs of actions/checkout. */
  checkout: Record<string, string | boolean>;
  setup: readonly Step[];
  /** The action's inputs that differ from their defaults. */
  inputs: Record<string, string>;
}

/** In a workflow's filter these characters are wildcards. */
const literal = (name: string): string => name.replace(/[*?+[\]!\\]/g, "\\$&");

const listOf = (...filters: string[]): string =>
  `[${filters.map((each) => JSON.stringify(each)).join(", ")}]`;

const scalar = (text: string): string => stringify(text, { lineWidth: 0 }).trimEnd();

const stepsText = (steps: readonly object[]): string =>
  `    steps:\n${stringify(steps, { lineWidth: 0 }).replace(/^(?=.)/gm, "      ")}`;

function jobSteps({ action, checkout, setup, inputs }: WorkflowPlan, more: object = {}): string {
  return stepsText([
    { uses: "actions/checkout@v7", with: { "persist-credentials": false, ...checkout } },
    ...setup,
    { uses: action, ...more, ...(Object.keys(inputs).length > 0 && { with: inputs }) },
  ]);
}

const oneJob = (plan: WorkflowPlan): string => `  docs:
    runs-on: ubuntu-latest
${jobSteps(plan)}`;

const twoJobs = (plan: WorkflowPlan): string => `  docs:
    if: github.event_name != 'push'
    runs-on: ubuntu-latest
${jobSteps(plan)}
  # GitHub rejects a job that names this environment on a pull request, so deploying has a job of its own.
  deploy:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    permissions: { contents: write, pull-requests: read, checks: write, pages: write, id-token: write }
    environment:
      name: github-pages
      url: \${{ steps.docs.outputs.url }}
${jobSteps(plan, { id: "docs" })}`;

export function workflowText(plan: WorkflowPlan): string {
  const prefix = literal(plan.tagPrefix);
  return `name: ${scalar(plan.name)}

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, closed]
  merge_group:
  push:
    branches: ${listOf(literal(plan.branch))}
    tags: ${listOf(`${prefix}v*`, ...(plan.hasBareTags ? [`${prefix}[0-9]*`] : []))}

permissions:
  contents: write # push the site, and commit what a label asks for
  pull-requests: write # suggestions and the summary comment
  checks: write # the verdict, and annotations beyond the first ten
  pages: write # read the Pages settings, and ask for a build

jobs:
${plan.deploysToPages ? twoJobs(plan) : oneJob(plan)}`;
}

/** Posts the review for a fork's pull request, once the workflow called `name` has checked it. */
export const reviewWorkflowText = (name: string, action: string, inputs: Record<string, unknown>): string =>
  `name: ${scalar(`Review for ${name}`)}

on:
  workflow_run:
    workflows: ${listOf(literal(name))}
    types: [completed]

permissions:
  actions: read # fetch the findings of that run
  contents: read
  pull-requests: write
  checks: write

jobs:
  review:
    if: github.event.workflow_run.event == 'pull_request'
    runs-on: ubuntu-latest
${stepsText([{ uses: action, with: { command: "report", ...inputs } }])}`;
