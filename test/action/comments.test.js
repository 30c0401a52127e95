import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { commitSuggestions, events, runAction, suggestionsOf } from "../support/github/index.js";
import { render, visibleText } from "../support/github/render.js";
import { fence, lines } from "../support/project.js";
import { applyPatch, example, GUIDE, page, pullWith, stalePull, suite, summaryOf } from "./helpers.js";

/** Holds back the first `count` requests that match until all of them have arrived. */
function together(github, match, count) {
  const waiting = [];
  const before = () =>
    new Promise((resume) => {
      if (waiting.push(resume) === count) for (const each of waiting) each();
    });
  github.fault(match, { times: count, before });
}

suite("comments", () => {
  test("the summary and the suggestions explain themselves, and the next push marks what was mended", async (t) => {
    const guide = page(example("6 * 7", "41"), "", "See [the start](indx.md).");
    const { github, pull, run } = await pullWith(t, { "docs/index.md": page() }, { [GUIDE]: guide });
    const first = await run();

    const comparison = /Example: +6 \* 7\nThe docs say: +41\nThe code now gives: +42/;
    const [, verdict, next] = visibleText(summaryOf(pull)).split("\n");
    assert.equal(verdict, "❌ The docs have 2 errors.");
    assert.match(
      next,
      /^Next: .*either may be the wrong one\. Only if the change was meant, press Commit suggestion/,
    );
    assert.match(visibleText(summaryOf(pull)), comparison);
    assert.ok(render(summaryOf(pull)).includes(`href="${github.url}/actions/runs/${first.runId}"`));
    const [output, typo] = pull.comments.map(({ body }) => visibleText(body));
    assert.match(output, comparison);
    assert.match(output, /Either may be the wrong one\. Accept this suggestion only if the change was meant/);
    assert.match(typo, /only if it is what you meant\.\nSee \[the start\]\(index\.md\)\.$/);
    assert.match(first.summary, /1 example judged: 0 passed, 1 failed; 0 unchecked/);
    for (const text of [summaryOf(pull), first.summary, first.log])
      assert.doesNotMatch(text, /(^|`)docmend fix/m);

    commitSuggestions(pull);
    await run();
    assert.match(visibleText(summaryOf(pull)), /No findings\.\nMended since the last push:/);
    assert.equal(render(summaryOf(pull)).match(/<del>/g).length, 2);
  });

  test("a mistyped fence tag is shown corrected at its line, and the patch commits it", async (t) => {
    const guide = (tag) => page(fence(tag, ">>> 1", "1"));
    const { github, pull, run } = await pullWith(t, {}, { [GUIDE]: guide("pycno") });
    await run();
    assert.deepEqual([pull.comments.map(({ line }) => line), suggestionsOf(pull)], [[3], []]);
    assert.match(visibleText(pull.comments[0].body), /\n```pycon$/);
    applyPatch(pull);
    assert.equal(github.repo.read(pull.ref, GUIDE), guide("pycon"));
  });

  test("comment: false posts no summary, and leaves the suggestions and the job summary", async (t) => {
    const { pull, run } = await stalePull(t);
    const { summary } = await run({ inputs: { comment: false } });
    assert.deepEqual([pull.issueComments, suggestionsOf(pull).length], [[], 1]);
    assert.match(summary, /1 error/);
  });

  test("three runs at once leave one summary and one suggestion, and no review with a text of its own", async (t) => {
    const { github, pull, run } = await stalePull(t);
    together(github, /POST .*reviews$/, 3);
    together(github, /POST .*issues\/1\/comments$/, 3);
    const runs = await Promise.all([
      run({}, "opened"),
      run({}, "labeled", "bug"),
      run({}, "labeled", "docs"),
    ]);
    assert.deepEqual([pull.issueComments.length, pull.comments.length], [1, 1]);
    assert.ok(pull.reviews.every(({ body }) => !body));
    for (const { annotations } of runs)
      assert.deepEqual(
        annotations.map(({ level }) => level),
        ["error"],
      );
  });

  test("no secret of the environment reaches a comment, the log or a report, whole or cut short", async (t) => {
    const env = {
      SERVICE_PASSWORD: "correct-horse-battery-staple",
      DATABASE_URL: "postgres://me:hunter2hunter2@db/x",
    };
    const value = "__import__('os').environ['SERVICE_PASSWORD']";
    const pages = {
      "docs/printed.md": page(example(value, "'x'")),
      "docs/raised.md": page(example("int(__import__('os').environ['DATABASE_URL'])", "1")),
      // Headlines and outputs are cut at some length, and one of these has the secret across it.
      "docs/long.md": page(
        [30, 45, 60, 180, 1180, 3980].map((count) => [
          ...example(`print('-' * ${count} + ${value})`, "x"),
          "",
        ]),
      ),
      "docs/inferred.md": page(fence("js", "throw new Error(process.env.SERVICE_PASSWORD);", "1 + 1; // 2")),
    };
    const { github, pull, run } = await pullWith(t, {}, pages);
    const checked = await run({ env, inputs: { fix: "always" } });
    assert.equal(checked.status, 1);
    pull.push({
      "docmend.yml": "plugins: [./p.cjs]\n",
      "p.cjs": lines("throw new Error(process.env.SERVICE_PASSWORD);"),
    });
    const stopped = await runAction(github, events.pullRequest(pull), { env });
    assert.match(stopped.summary, /SERVICE\\?_PASSWORD/);

    const outlets = [checked, stopped].flatMap(({ log, summary, outputs }) => [
      log,
      summary,
      readFileSync(outputs.report, "utf8"),
    ]);
    for (const text of [...outlets, ...github.requests.map(({ raw }) => String(raw))])
      assert.doesNotMatch(text, /correct-h|hunter2/);
    assert.equal(github.signed.size, 0);
  });
});
