import { stringify } from "yaml";
import type { Step } from "./steps.js";

export interface WorkflowPlan {
  action: string;
  branch: string;
  tagPrefix: string;
  setup: readonly Step[];
  /** The action's inputs that differ from their defaults. */
  inputs: Record<string, string>;
}

/** In a workflow's filter these characters are wildcards. */
const literal = (name: string): string => name.replace(/[*?+[\]!\\]/g, "\\$&");

export function workflowText({ action, branch, tagPrefix, setup, inputs }: WorkflowPlan): string {
  const steps: Step[] = [
    { uses: "actions/checkout@v7", with: { "persist-credentials": false } },
    ...setup,
    { uses: action, ...(Object.keys(inputs).length > 0 && { with: inputs }) },
  ];
  return `name: ${stringify(inputs.root ? `Docs of ${inputs.root}` : "Docs", { lineWidth: 0 })}
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, closed]
  push:
    branches: [${JSON.stringify(literal(branch))}]
    tags: [${JSON.stringify(`${literal(tagPrefix)}v*`)}]

permissions:
  contents: write # push the site, and fixes that a label asks for
  pull-requests: write # suggestions and the summary comment
  checks: write # annotations beyond the first ten
  pages: write # read the Pages settings, and ask for a build

jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
${stringify(steps, { lineWidth: 0 }).replace(/^(?=.)/gm, "      ")}`;
}
