import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stringify } from "yaml";
import { programPath } from "../../base/installation.js";
import { field, parseJson } from "../../base/untyped.js";
import type { Step } from "./steps.js";

export const PLACEHOLDER_ACTION = "OWNER/docmend@v1";

/** From the `repository` of docmend's own package.json, where that is on GitHub. */
export function actionName(): string {
  const path = join(dirname(programPath("cli")), "..", "package.json");
  const manifest = existsSync(path) ? parseJson(readFileSync(path, "utf8")) : undefined;
  const repository = field(manifest, "name") === "docmend" ? field(manifest, "repository") : undefined;
  const address = String(field(repository, "url") ?? repository);
  const slug = /(?:^|^github:|github\.com[/:])([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(address)?.[1];
  return slug ? `${slug}@v1` : PLACEHOLDER_ACTION;
}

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
