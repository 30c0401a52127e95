// What must hold of every workflow that docmend prints or writes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { repository } from "../project.js";
import { workflowFaults } from "../workflow-parser.js";
import { docmendStepOf, jobsOf, readWorkflow } from "./workflow.js";

const { inputs } = parse(readFileSync(join(repository, "action.yml"), "utf8"));

export const SAMPLES = {
  opened: { name: "pull_request", ref: "refs/pull/1/merge", payload: { action: "opened" } },
  queued: {
    name: "merge_group",
    ref: "refs/heads/gh-readonly-queue/main/pr-1",
    payload: { action: "checks_requested" },
  },
  ended: {
    name: "workflow_run",
    ref: "refs/heads/main",
    payload: { action: "completed", workflow_run: { event: "pull_request" } },
  },
  pushed: (ref) => ({ name: "push", ref, payload: {} }),
};

export async function assertSound(text) {
  assert.deepEqual(await workflowFaults(text), []);
  assert.ok(parse(text).name, "workflow_run needs a name to follow");
  const workflow = readWorkflow(text);
  const given = Object.values(workflow.jobs).flatMap((job) => Object.keys(docmendStepOf(job)?.with ?? {}));
  assert.deepEqual(
    given.filter((name) => !(name in inputs)),
    [],
  );
  const [onPull, inQueue] = [SAMPLES.opened, SAMPLES.queued].map((event) => jobsOf(workflow, event));
  assert.ok(
    ![...onPull, ...inQueue].some(({ isRejected }) => isRejected),
    "the environment admits no pull request",
  );
  const ids = (jobs) => jobs.map(({ id }) => id);
  assert.deepEqual(ids(inQueue), ids(onPull), "a merge queue waits for the checks of a pull request");
}
