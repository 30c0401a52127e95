import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { needs, repository, run, temporaryFolder } from "../support/project.js";
import { workflowFaults } from "../support/workflow-parser.js";

test("docmend's own workflows pass GitHub's parser", async () => {
  const folder = join(repository, ".github/workflows");
  assert.ok(readdirSync(folder).includes("release.yml"));
  for (const name of readdirSync(folder))
    assert.deepEqual(await workflowFaults(readFileSync(join(folder, name), "utf8")), [], name);
});

test("v1 follows the newest release of its major version, and no other", needs("git", "bash"), async () => {
  const [origin, clone] = [temporaryFolder(), temporaryFolder()];
  const identity = ["-c", "user.name=docmend", "-c", "user.email=docmend@example.org"];
  const git = (cwd, ...args) => execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8" }).trim();
  git(origin, "init", "--quiet", "--bare");
  git(clone, "init", "--quiet");
  git(clone, "remote", "add", "origin", origin);
  const release = async (tag) => {
    git(clone, "commit", "--quiet", "--allow-empty", "--message", tag);
    git(clone, "tag", "--annotate", "--message", tag, tag);
    git(clone, "push", "--quiet", "origin", tag);
    const { status } = await run("bash", [join(repository, "scripts/move-major-tag.sh"), tag], {
      cwd: clone,
    });
    return [status, git(origin, "log", "-1", "--format=%s", "v1")];
  };
  assert.deepEqual(await release("v1.9.0"), [0, "v1.9.0"]);
  assert.deepEqual(await release("v1.10.0"), [0, "v1.10.0"]);
  assert.deepEqual(await release("v1.9.1"), [0, "v1.10.0"]);
  assert.deepEqual(await release("v1.11.0-rc1"), [1, "v1.10.0"]);
  assert.deepEqual(await release("v2.0.0"), [0, "v1.10.0"]);
});
