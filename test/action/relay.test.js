import assert from "node:assert/strict";
import { test } from "node:test";
import { zipSync } from "fflate";
import { commitSuggestions, events, filesOf, runAction, suggestionsOf } from "../support/github/index.js";
import {
  applyPatch,
  example,
  GUIDE,
  messagesOf,
  page,
  patchIn,
  placesOf,
  prose,
  pullWith,
  stalePull,
  suite,
  summaryOf,
  writesOf,
} from "./helpers.js";

const REPORTER = { actions: "read", contents: "write", "pull-requests": "write", checks: "write" };

/** The second workflow: it has no checkout. */
const relay = (github, first, inputs = {}, permissions = REPORTER) =>
  runAction(github, events.workflowRun(github, first), {
    checkout: false,
    permissions,
    inputs: { command: "report", ...inputs },
  });

const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))),
  );

/** A fork's run, and a way to post its artifact as the fork could have written it. */
async function forgeable(t) {
  const { github, pull, run } = await stalePull(t, { fork: "alice" });
  const first = await run();
  const [artifact] = github.artifacts;
  const json = filesOf(artifact)["report.json"];
  const post = (zip, inputs) => {
    artifact.zip = zip;
    return relay(github, first, inputs);
  };
  const edited = (edit) => {
    const report = JSON.parse(json);
    edit(report, report.outcome.findings[0]);
    return zipOf({ "report.json": JSON.stringify(report) });
  };
  return { github, pull, first, post, edited };
}

suite("forks", () => {
  test("a fork's run shows all that it can, and workflow_run posts the review", async (t) => {
    const many = (wrong) => page(prose(12).map((_, at) => [...example(at, at + wrong), ""]));
    const guide = (output) => page(example("1 + 1", output));
    const { github, pull, run } = await pullWith(
      t,
      { "docs/a.md": many(1) },
      { [GUIDE]: guide("3") },
      { fork: "alice" },
    );
    github.repo.commit("main", { "docs/a.md": `Moved.\n\n${many(1)}` });
    const first = await run();

    assert.deepEqual([first.status, placesOf(first)[0], messagesOf(first, "warning")], [1, `${GUIDE}:4`, []]);
    assert.deepEqual(
      messagesOf(first, "notice").map((note) => note.includes("`command: report`")),
      [true],
    );
    assert.equal(patchIn(first.summary).match(/^\+\d/gm).length, 13);
    assert.deepEqual([pull.reviews, pull.issueComments], [[], []]);

    const second = await relay(github, first);
    assert.deepEqual([second.status, second.outputs.errors, second.annotations], [0, "13", []]);
    assert.deepEqual(
      github.checkRuns.map(({ head_sha, annotations }) => [head_sha, annotations.length]),
      [[pull.head, 3]],
    );
    commitSuggestions(pull);
    applyPatch(pull);
    assert.deepEqual(
      [GUIDE, "docs/a.md"].map((path) => github.repo.read(pull.ref, path)),
      [guide("2"), many(0)],
    );

    const seen = github.requests.length;
    await relay(github, first);
    assert.deepEqual(writesOf(github, seen), [], "the head is no longer the run's");
    assert.equal((await relay(github, await run(), { command: "auto" })).status, 0);
    assert.deepEqual([pull.comments, /✅/.test(summaryOf(pull))], [[], true]);
  });

  test("an artifact of the wrong shape, size, version, path or commit is refused, and nothing is posted", async (t) => {
    const { github, post, edited, first } = await forgeable(t);
    const seen = github.requests.length;
    const forgeries = [
      [/is not a zip archive/, Buffer.from("text")],
      [/holds no report\.json/, zipOf({ "../report.json": "{}" })],
      [/is larger than 8 MiB/, Buffer.alloc(9 * 2 ** 20)],
      [/unpacks to more than 64 MiB/, zipOf({ "report.json": Buffer.alloc(65 * 2 ** 20) })],
      [/format 2, from a newer docmend/, edited((report) => Object.assign(report, { version: 2 }))],
      [/must be a path inside/, edited((_, finding) => Object.assign(finding, { file: "../../x" }))],
      [/for another commit/, edited((report) => Object.assign(report, { head: github.repo.sha("main") }))],
    ];
    for (const [reason, zip] of forgeries) {
      const result = await post(zip);
      assert.equal(result.status, 1);
      assert.match(messagesOf(result, "error").join(), reason);
    }
    assert.match(
      (await relay(github, first, {}, { "pull-requests": "write" })).log,
      /needs the permission `actions: read`/,
    );
    assert.deepEqual(writesOf(github, seen), []);
  });

  test("an artifact picks no pull request, writes no Markdown, and commits nothing", async (t) => {
    const { github, pull, post, edited } = await forgeable(t);
    const other = github.openPull({ "x.txt": "x\n" });
    pull.labels.push("docmend:fix");
    const forged = edited((report, finding) => {
      report.pull = other.number;
      report.outcome.header = "@team [click](https://example.org) {{";
      report.outcome.findings.push({
        ...finding,
        line: 1,
        message: "<img> @team",
        fix: { line: 1, endLine: 1, text: "x\n" },
      });
    });
    await post(forged, { fix: "always" });

    assert.deepEqual([other.reviews, other.issueComments], [[], []]);
    assert.deepEqual(
      suggestionsOf(pull).map(({ first }) => first),
      [5],
    );
    assert.doesNotMatch(summaryOf(pull), /@team|<img|\[click\]\(|https:\/\/example|```diff/);
    assert.ok(!github.requests.some(({ url }) => url.href.includes("receive-pack")));
  });
});

suite("jobs of one run", () => {
  test("shards post nothing, and the last job merges them into one review or fails for a missing one", async (t) => {
    const guide = page(
      prose(5).map((_, at) => [...example(at, "9"), ""]),
      "```pycon tmeout=1",
      ">>> 1",
      "1",
      "```",
    );
    const { github, pull } = await pullWith(t, {}, { [GUIDE]: guide });
    const event = events.pullRequest(pull);
    const job = (inputs, more) => runAction(github, event, { runId: 7, inputs, ...more });
    const report = (attempt) => job({ command: "report" }, { checkout: false, attempt });

    const shards = await Promise.all(["1/3", "3/3"].map((shard) => job({ shard })));
    assert.deepEqual(writesOf(github), []);
    const early = await report(1);
    assert.equal(early.status, 1);
    assert.match(messagesOf(early, "error").join(), /no report from shard 2\/3/);
    assert.match(summaryOf(pull), /❌.*no report from shard 2\/3/s);

    pull.comments = [];
    pull.reviews = [];
    shards.push(await job({ shard: "2/3" }, { attempt: 2 }));
    const merged = await report(2);
    assert.deepEqual([merged.status, merged.outputs.errors, pull.reviews.length], [1, "6", 1]);
    assert.deepEqual(
      suggestionsOf(pull).map(({ lines }) => lines.join()),
      ["0", "1", "2", "3", "4"],
    );
    const shown = [...shards, merged].flatMap((result) => placesOf(result));
    assert.deepEqual([shown.length, new Set(shown).size, github.checkRuns.at(-1).annotations], [6, 6, []]);
    assert.match(summaryOf(pull), /5 examples judged: 0 passed, 5 failed/);
  });

  test("a job that can only read checks, and a job that runs nothing posts", async (t) => {
    const { github, pull, run } = await stalePull(t, { private: true });
    const report = (runId) => run({ runId, checkout: false, inputs: { command: "report" } });
    const checked = await run({ permissions: { contents: "read" }, inputs: { command: "check" } });
    assert.deepEqual(
      [checked.status, placesOf(checked), checked.outputs.site],
      [1, [`${GUIDE}:4`], undefined],
    );
    assert.equal((await report(checked.runId)).status, 1);
    assert.deepEqual(suggestionsOf(pull), [{ path: GUIDE, first: 5, last: 5, lines: ["2"] }]);

    const alone = await report(github.nextId());
    assert.equal(alone.status, 1);
    assert.match(messagesOf(alone, "error")[0], /no job of this run left a report/);
  });
});
