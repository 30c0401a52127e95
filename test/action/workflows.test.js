import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { remark } from "remark";
import { parse } from "yaml";
import { repository } from "../support/project.js";
import { parser, workflowFaults } from "../support/workflow-parser.js";

const read = (path) => readFileSync(join(repository, path), "utf8");
const manual = read("docs/workflows.md");
const unpadded = manual.replace(/ +/g, " ");
const action = parse(read("action.yml"));

test("the manual's workflows pass GitHub's parser, and use only inputs that exist", async () => {
  const workflows = remark.parse(manual).children.filter(({ lang }) => lang === "yaml");
  assert.equal(workflows.length, 4);
  for (const { value } of workflows) {
    assert.deepEqual(await workflowFaults(value), []);
    assert.equal((await workflowFaults(value.replace("runs-on", "run-on"))).length > 0, true);
    const steps = Object.values(parse(value).jobs).flatMap((job) => job.steps);
    const inputs = steps
      .filter(({ uses }) => uses.includes("docmend"))
      .flatMap((step) => Object.keys(step.with ?? {}));
    assert.deepEqual(
      inputs.filter((name) => !(name in action.inputs)),
      [],
    );
  }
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
