import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import {
  commitSuggestions,
  events,
  NODES,
  runAction,
  startAction,
  startGitHub,
} from "../support/github/index.js";
import { lines, temporaryFolder } from "../support/project.js";
import {
  example,
  GUIDE,
  messagesOf,
  POSIX,
  page,
  patchIn,
  placesOf,
  pullWith,
  stalePull,
  suite,
  summaryOf,
  writesOf,
} from "./helpers.js";

suite("from a pull request to a published site", () => {
  for (const { name, node, options } of NODES) {
    test(
      `stale Python and JavaScript are annotated and mended, and main is published, on ${name}`,
      options,
      async (t) => {
        const github = await startGitHub(t, {
          "package.json": '{ "name": "box", "type": "module" }\n',
          "docs/index.md": page("Welcome."),
        });
        const pull = github.openPull({
          [GUIDE]: page(example("6 * 7", "41")),
          "src/box.js": lines(
            "/**",
            " * @example",
            " * area(2, 3)",
            " * // => 5",
            " */",
            "export const area = (a, b) => a * b;",
          ),
        });
        const failed = await runAction(github, events.pullRequest(pull, "opened"), { node });
        assert.deepEqual([failed.status, placesOf(failed)], [1, [`${GUIDE}:4`, "src/box.js:3"]]);
        assert.deepEqual([pull.reviews.length, pull.comments.length], [1, 2]);
        assert.match(failed.summary, /2 errors/);

        commitSuggestions(pull);
        const passed = await runAction(github, events.pullRequest(pull), { node });
        assert.deepEqual([passed.status, passed.annotations, pull.comments], [0, [], []]);
        assert.match(summaryOf(pull), /✅.*2 passed/s);
        assert.equal(github.repo.sha("gh-pages"), undefined);

        github.repo.git("update-ref", "refs/heads/main", pull.merge());
        const pushed = await runAction(github, events.push(github), { node });
        assert.equal(pushed.status, 0, pushed.log);
        assert.equal(pushed.outputs.url, "https://octo.github.io/box/dev/");
        assert.ok(existsSync(join(pushed.outputs.site, "guide/index.html")));
        const html = github.repo.read("gh-pages", "dev/guide/index.html");
        assert.ok(html.includes('<link rel="canonical" href="https://octo.github.io/box/dev/guide/"'), html);
      },
    );
  }

  test("a preview is linked from the summary comment with its changed pages, and goes when the pull request closes", async (t) => {
    const { github, pull, run } = await pullWith(
      t,
      { "docs/index.md": page("Welcome.") },
      { [GUIDE]: "# The guide\n" },
    );
    const inputs = { preview: true, deploy: "auto" };
    const { outputs } = await run({ inputs });
    assert.equal(outputs.url, "https://octo.github.io/box/previews/PR1/");
    assert.ok(summaryOf(pull).includes(`[The guide](<${outputs.url}guide/>)`), summaryOf(pull));
    assert.equal((await run({ inputs }, "closed")).status, 0);
    assert.ok(!github.repo.list("gh-pages").some((path) => path.startsWith("previews/")));
    assert.ok(!summaryOf(pull).includes("previews/"));
    assert.match(summaryOf(pull), /^<!-- docmend:1 \w+ summary -->\n\n### .*The preview was removed/s);
  });
});

suite("events and inputs", () => {
  test("a push with errors publishes nothing, and merge_group and workflow_dispatch check without commenting", async (t) => {
    const { github, pull } = await pullWith(t, { [GUIDE]: page(example("1", "0")) }, { "x.txt": "x\n" });
    for (const event of [events.push(github), events.mergeGroup(pull), events.workflowDispatch(github)]) {
      const result = await runAction(github, event);
      assert.deepEqual([result.status, placesOf(result), result.outputs.url], [1, [`${GUIDE}:4`], undefined]);
      assert.ok(result.summary.includes(`/blob/${event.sha}/${GUIDE}`));
      assert.match(patchIn(result.summary), /^-0\n\+1$/m);
    }
    assert.deepEqual([writesOf(github), github.repo.sha("gh-pages")], [["POST check-runs"], undefined]);
    assert.deepEqual(
      github.checkRuns.map(({ head_sha, conclusion }) => [head_sha, conclusion]),
      [[github.jobs[1].event.sha, "failure"]],
      "the merge queue gets the check that it may require",
    );
  });

  test("a deploy that is refused fails the step, and says why", async (t) => {
    const github = await startGitHub(t, { [GUIDE]: page() });
    const result = await runAction(github, events.push(github), {
      permissions: { contents: "read", pages: "write" },
    });
    assert.deepEqual([result.status, result.outputs.errors], [1, "0"]);
    assert.match(messagesOf(result, "error").join(), /contents: write/);
    assert.match(result.summary, /❌/);
  });

  test("pull_request_target runs no example and no plugin, and posts nothing", async (t) => {
    const { github, pull } = await pullWith(
      t,
      {},
      { [GUIDE]: page(example("_ = open('ran', 'w')")) },
      { fork: "alice" },
    );
    const target = () =>
      runAction(github, events.pullRequestTarget(pull), { checkout: pull.head, inputs: { preview: true } });
    const plain = await target();
    assert.match(messagesOf(plain, "warning")[0], /^Examples and plugins were not run/);

    pull.push({
      "docmend.yml": "plugins: [./p.cjs]\n",
      "p.cjs": "require('node:fs').writeFileSync('ran', '')\n",
    });
    const plugged = await target();
    assert.equal(plugged.status, 1);
    assert.match(plugged.log, /may not run the project's code/);
    for (const { workspace } of [plain, plugged]) assert.ok(!existsSync(join(workspace, "ran")));
    assert.deepEqual(github.requests, []);
  });

  test("a bad input is one message with its remedy", async (t) => {
    const { run } = await stalePull(t);
    const cases = [
      [{ fix: "allways" }, /^the input fix must be one of label, never, always.*\nhelp: .*"always"/],
      [{ shard: "5/4" }, /^the input shard must be I\/N.*\nhelp:/],
      [{ token: "" }, /^the input token is empty\nhelp:/],
      [{ root: "nowhere" }, /^cannot open the root .*nowhere.*\nhelp:/],
    ];
    for (const [inputs, message] of cases) {
      const result = await run({ inputs, checkout: false });
      assert.deepEqual([result.status, result.annotations.length], [1, 1]);
      assert.match(result.annotations[0].message, message);
      assert.doesNotMatch(result.log, /^\s+at /m);
    }
  });

  test("a cancelled job ends the example that is running", POSIX, async (t) => {
    const file = join(temporaryFolder(), "pid");
    const hang = `import os, time; f = open(${JSON.stringify(file)}, 'w'); f.write(str(os.getpid())); f.close(); time.sleep(600)`;
    const github = await startGitHub(t, { [GUIDE]: page(example(hang)) });
    const { child, finished } = startAction(github, events.push(github), { inputs: { command: "check" } });
    const pid = () => existsSync(file) && Number(readFileSync(file, "utf8"));
    while (!pid() && child.exitCode === null) await sleep(100);
    child.kill("SIGINT");
    assert.equal((await finished).status, 130);
    const state = () =>
      spawnSync("ps", ["-o", "stat=", "-p", String(pid())], { encoding: "utf8" }).stdout.trim();
    for (let look = 0; look < 100 && /^[^Z]/.test(state()); look++) await sleep(100);
    assert.doesNotMatch(state(), /^[^Z]/);
  });
});
