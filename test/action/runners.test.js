// Jobs that are laid out otherwise than the plain one.
import assert from "node:assert/strict";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { locateCheckout } from "#src/apps/action/checkout.js";
import { ownCommand } from "#src/apps/action/own-command.js";
import { suggestionsOf } from "../support/github/index.js";
import { fence, lines, project, repository, temporaryFolder, writeFiles } from "../support/project.js";
import { example, GUIDE, POSIX, page, placesOf, pullWith, stalePull, suite, summaryOf } from "./helpers.js";

suite("runners", () => {
  test("a checkout below the workspace keeps its suggestions, also when another job posts them", async (t) => {
    const { pull, run } = await stalePull(t);
    const inputs = { root: "src/box" };
    const checked = await run({
      path: "src/box",
      permissions: { contents: "read" },
      inputs: { ...inputs, command: "check" },
    });
    assert.deepEqual(placesOf(checked), [`${GUIDE}:4`]);
    await run({ runId: checked.runId, checkout: false, inputs: { ...inputs, command: "report" } });
    assert.deepEqual(suggestionsOf(pull), [{ path: GUIDE, first: 5, last: 5, lines: ["2"] }]);
    assert.match(summaryOf(pull), /^npx \S+ fix$/m);
  });

  test("in a container, git reads the checkout although it has another owner, so ignored files stay unread", async (t) => {
    const { github, pull, run } = await pullWith(
      t,
      { ".gitignore": "generated/\n" },
      { [GUIDE]: page(example("1", "0")) },
    );
    const workspace = github.repo.checkout(pull.merge(), github.url);
    writeFiles(workspace, { "generated/old.py": '"""\n>>> 1\n2\n"""\n' });
    const result = await run({ workspace, container: true });
    assert.deepEqual(
      result.annotations.map(({ file }) => file),
      [GUIDE],
    );
    assert.equal(suggestionsOf(pull).length, 1);

    const alone = project({}, { env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1", HOME: temporaryFolder() } });
    const { notes } = await alone.check("--root", workspace, "--no-doctest");
    assert.match(
      notes.join(),
      /another user owns it.*safe\.directory/,
      "the command line says why it reads them",
    );
  });

  test("JavaScript examples run on the Node that is on PATH, not on the action's", POSIX, async (t) => {
    const bin = temporaryFolder();
    writeFileSync(join(bin, "node"), lines("#!/bin/sh", `CHOSEN=yes exec '${process.execPath}' "$@"`), {
      mode: 0o755,
    });
    const { run } = await pullWith(
      t,
      {},
      { [GUIDE]: page(fence("js", "'CHOSEN' in process.env; // => true")) },
    );
    const { status, summary } = await run({ env: { PATH: `${bin}:${process.env.PATH}` } });
    assert.deepEqual([status, /1 passed/.test(summary)], [0, true]);
  });
});

test("the repository is told from other checkouts and submodules, wherever `root` starts", POSIX, () => {
  const remote = (name) => `[remote "origin"]\n\turl = https://github.example/${name}\n`;
  const workspace = temporaryFolder();
  writeFiles(workspace, {
    "a-tool/.git/config": remote("octo/toolbox"),
    "src/box/.git/config": remote("Octo/Box.git"),
    "src/box/pkg/sub/.git": "gitdir: ../../.git/modules/sub\n",
  });
  symlinkSync(workspace, join(workspace, "loop"));
  const top = join(workspace, "src/box");
  for (const [input, root] of Object.entries({
    ".": "",
    pkg: "pkg",
    "src/box": "",
    "src/box/pkg/sub": "pkg/sub",
  }))
    assert.deepEqual(locateCheckout(workspace, input, "octo/box"), { top, root: join(top, root) }, input);
  const plain = temporaryFolder();
  mkdirSync(join(plain, "docs"));
  assert.deepEqual(locateCheckout(plain, "docs", "octo/box"), { top: plain, root: join(plain, "docs") });
});

test("the command in a comment starts the same docmend, wherever the action comes from", () => {
  const env = { GITHUB_ACTION_REPOSITORY: "acme/docmend", GITHUB_ACTION_REF: "v1.2" };
  assert.equal(ownCommand(env, temporaryFolder(), "https://github.com"), "npx github:acme/docmend#v1.2");
  assert.equal(
    ownCommand(env, temporaryFolder(), "https://git.example"),
    "npx git+https://git.example/acme/docmend.git#v1.2",
  );
  assert.equal(ownCommand({}, repository, "https://github.com"), "node build/cli.js");
});
