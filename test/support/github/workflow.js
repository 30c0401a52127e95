// Reads a workflow as GitHub does: whether an event starts it, which jobs run, and with what.
import assert from "node:assert/strict";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { parse } from "yaml";
import { runAction } from "./runner.js";

const DEFAULT_TYPES = { pull_request: ["opened", "synchronize", "reopened"] };

/** In a filter, `+` and `?` apply to the character before them, as in a regular expression. */
function filterOf(pattern) {
  const wildcards = { "**": ".*", "*": "[^/]*" };
  const source = pattern.replace(/\\.|\*\*?|[.(){}^$|]/g, (part) =>
    part.startsWith("\\") ? part : (wildcards[part] ?? `\\${part}`),
  );
  return new RegExp(`^${source}$`);
}

const matches = (patterns = [], name) => patterns.some((pattern) => filterOf(pattern).test(name));

/** A workflow with no name goes by its path. */
export const readWorkflow = (text, path = ".github/workflows/docs.yml") => ({
  name: path,
  path,
  ...parse(text),
});

/** For `workflow_run`, `earlier` is the workflow whose run has ended. */
export function fires({ on }, { name, ref, payload }, earlier) {
  const triggers =
    typeof on === "string" || Array.isArray(on)
      ? Object.fromEntries([on].flat().map((each) => [each, null]))
      : on;
  if (!(name in triggers)) return false;
  const { types = DEFAULT_TYPES[name], branches, tags, workflows } = triggers[name] ?? {};
  if (types && !types.includes(payload.action)) return false;
  if (name === "workflow_run") return matches(workflows, earlier.name);
  if (name !== "push" || !(branches || tags)) return true;
  return matches(ref.startsWith("refs/tags/") ? tags : branches, ref.replace(/^refs\/\w+\//, ""));
}

const STATUS = { always: true, success: true, cancelled: false, failure: false };

function holds(condition, { name, ref, payload }) {
  if (condition === undefined) return true;
  const text = condition
    .replace(/^\$\{\{(.*)\}\}$/s, "$1")
    .replace(/\b(always|success|cancelled|failure)\(\)/g, (_, status) => STATUS[status]);
  const github = {
    event_name: name,
    ref,
    ref_type: ref.startsWith("refs/tags/") ? "tag" : "branch",
    event: payload,
  };
  const expression = new Parser(new Lexer(text).lex().tokens, ["github"], []).parse();
  return new Evaluator(expression, JSON.parse(JSON.stringify({ github }), data.reviver)).evaluate().value;
}

/** The jobs that the event starts. One that names the environment `github-pages` is rejected on a pull request. */
export function jobsOf(workflow, event, earlier) {
  const all = fires(workflow, event, earlier) ? Object.entries(workflow.jobs) : [];
  return all
    .filter(([, job]) => holds(job.if, event))
    .map(([id, job]) => ({
      id,
      permissions: workflow.permissions,
      ...job,
      isRejected:
        (job.environment?.name ?? job.environment) === "github-pages" &&
        ["pull_request", "merge_group"].includes(event.name),
    }));
}

export const docmendStepOf = ({ steps }) => steps.find(({ uses }) => /\/docmend@/.test(uses));

/** Runs each job's docmend step, in order, and none of its other steps. Resolves to their results. */
export async function runWorkflow(github, workflow, event, { earlier, ...options } = {}) {
  const runId = github.nextId();
  const results = [];
  for (const job of jobsOf(workflow, event, earlier)) {
    assert.ok(
      !job.isRejected,
      `${event.ref} is not allowed to deploy to github-pages due to environment protection rules`,
    );
    const step = docmendStepOf(job);
    const checkout = job.steps.find(({ uses }) => uses?.startsWith("actions/checkout@"));
    const env = { GITHUB_WORKFLOW_REF: `${github.fullName}/${workflow.path}@${event.ref}`, ...options.env };
    const own = { inputs: step.with, checkout: Boolean(checkout) && event.sha, path: checkout?.with?.path };
    const permissions = event.fork ? undefined : job.permissions;
    results.push(await runAction(github, event, { runId, permissions, ...own, ...options, env }));
  }
  return results;
}
