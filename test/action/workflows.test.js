import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { assertSound, SAMPLES } from "../support/github/sound-workflow.js";
import { fires, jobsOf, readWorkflow } from "../support/github/workflow.js";
import { repository } from "../support/project.js";
import { parser, workflowFaults } from "../support/workflow-parser.js";
import { README_WORKFLOW, yamlBlocksOf } from "./helpers.js";

const read = (path) => readFileSync(join(repository, path), "utf8");
const manual = read("docs/workflows.md");
const unpadded = manual.replace(/ +/g, " ");
const action = parse(read("action.yml"));

const pages = ["README.md", ...readdirSync(join(repository, "docs")).map((name) => `docs/${name}`)];
const printed = pages
  .filter((path) => path.endsWith(".md"))
  .flatMap((path) => yamlBlocksOf(path).flatMap((text) => (/^jobs:/m.test(text) ? { path, text } : [])));

test("each workflow in the manual passes GitHub's parser, uses only inputs that exist, and can run", async (t) => {
  assert.ok(printed.length >= 6);
  for (const { path, text } of printed) {
    await t.test(`${path}: ${text.split("\n", 1)}`, () => assertSound(text));
  }
  assert.notDeepEqual(await workflowFaults(README_WORKFLOW.replace("runs-on", "run-on")), []);
});

test("the workflow for forks follows each one that checks pull requests", () => {
  const workflows = printed.map(({ text }) => readWorkflow(text));
  const review = workflows.find(({ on }) => on.workflow_run);
  const checking = workflows.filter((each) => fires(each, SAMPLES.opened));
  assert.ok(checking.length >= 4);
  for (const earlier of checking)
    assert.equal(jobsOf(review, SAMPLES.ended, earlier).length, 1, earlier.name);
  assert.deepEqual(jobsOf(review, SAMPLES.ended, readWorkflow(README_WORKFLOW.replace(/^name:.*/m, ""))), []);
});

test("a single job that names the environment github-pages is caught", async () => {
  const single = README_WORKFLOW.replace(/^( +)runs-on:.*/m, "$&\n$1environment: github-pages");
  await assert.rejects(assertSound(single), /environment/);
});

test("action.yml passes GitHub's parser, and the manual gives each input's default and each output", () => {
  const file = { name: "action.yml", content: read("action.yml") };
  assert.deepEqual(
    parser.parseAction(file, new parser.NoOperationTraceWriter()).context.errors.getErrors(),
    [],
  );
  for (const [name, input] of Object.entries(action.inputs))
    assert.ok(unpadded.includes(`| \`${name}\` |${input.default ? ` \`${input.default}\`` : ""} |`), name);
  for (const name of Object.keys(action.outputs)) assert.ok(unpadded.includes(`| \`${name}\` |`), name);
});
