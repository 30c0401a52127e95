import assert from "node:assert/strict";
import { test } from "node:test";
import { git } from "../support/github/repository.js";
import { commandsOf } from "../support/github/workflow-commands.js";
import { fence, project } from "../support/project.js";

const PAGE = fence("js", 'console.log("##[error]one\\n::error::two"); // => ##[warning]three');

const inActions = () => project({ "README.md": PAGE }, { env: { GITHUB_ACTIONS: "true" } });

test("no text of an example is a workflow command in any output of the command line", async () => {
  const box = inActions();
  for (const args of [[], ["--format", "json"], ["--format", "sarif"], ["--config", "##[error]four"]]) {
    const { stdout, stderr } = await box.docmend("check", ...args);
    assert.match(stdout + stderr, /\[error\]/);
    assert.deepEqual(commandsOf(stdout + stderr), []);
  }
  assert.match((await box.check()).diagnostics[0].actual, /##\[error\]one/);
});

test("a patch that holds a workflow command is inert, and still applies", async () => {
  const box = inActions();
  const { stdout } = await box.docmend("fix", "--diff");
  assert.match(stdout, /##\[error\]/);
  assert.deepEqual(commandsOf(stdout), []);
  git(box.root, ["apply"], stdout);
  assert.equal((await box.check()).status, 0);
});
