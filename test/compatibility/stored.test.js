// Opens what the first release stored. record.js had the release itself write each fixture.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { GUIDE, stalePull, suite, summaryOf } from "../action/helpers.js";
import { events, runAction, startGitHub, suggestionsOf } from "../support/github/index.js";
import { project } from "../support/project.js";
import { SMALL_SITE } from "./scenes.js";

/** A commit's name holds its time, so the fixture's head becomes that of `pull`. */
function fixture(name, pull) {
  const text = readFileSync(join(import.meta.dirname, "fixtures", `${name}.json`), "utf8");
  return JSON.parse(pull ? text.replaceAll(JSON.parse(text).head, pull.head) : text);
}

const SUGGESTION = { path: GUIDE, first: 5, last: 5, lines: ["2"] };
const idsOf = (comments) => comments.map(({ id }) => id);

suite("what the release stored", () => {
  test("its summary and suggestion are known as ours, and not posted again", async (t) => {
    const { pull, run } = await stalePull(t);
    const { comments, issueComments } = fixture("pull-request", pull);
    Object.assign(pull, structuredClone({ comments, issueComments }));
    assert.equal((await run()).status, 1);
    assert.deepEqual(idsOf(pull.issueComments), idsOf(issueComments));
    assert.match(summaryOf(pull), new RegExp(pull.head));
    assert.deepEqual(idsOf(pull.comments), idsOf(comments));
    assert.deepEqual(suggestionsOf(pull), [SUGGESTION]);
    assert.deepEqual(pull.reviews, []);
  });

  test("its check run's id still gives the verdict when only a label changes", async (t) => {
    const { github, pull, run } = await stalePull(t);
    github.checkRuns.push(...fixture("pull-request", pull).checkRuns);
    const { status, outputs } = await run({}, "labeled", "bug");
    assert.deepEqual({ status, outputs }, { status: 1, outputs: { errors: "1", warnings: "0" } });
  });

  test("its report artifact is posted by `command: report`", async (t) => {
    const { github, pull } = await stalePull(t, { fork: "stranger" });
    const { name, report } = fixture("artifact", pull);
    github.artifacts.push({ id: 1, runId: 2, name, zip: zipSync({ "report.json": Buffer.from(report) }) });
    const event = events.workflowRun(github, { runId: 2, event: events.pullRequest(pull) });
    const permissions = { actions: "read", contents: "read", "pull-requests": "write", checks: "write" };
    const { outputs } = await runAction(github, event, { permissions, checkout: false });
    assert.equal(outputs.errors, "1");
    assert.deepEqual(suggestionsOf(pull), [SUGGESTION]);
    assert.match(summaryOf(pull), /guide\.md:4/);
  });

  test("its deploy branch takes a new release, and loses no file and no version", async (t) => {
    const github = await startGitHub(t, { "README.md": "# Box\n\nNew words.\n" });
    const files = fixture("deploy-branch");
    const { repo } = github;
    repo.commit("gh-pages", files, { from: null });
    repo.tag("v1.3.0");
    assert.equal((await runAction(github, events.push(github, "refs/tags/v1.3.0"))).status, 0);

    const before = JSON.parse(files["docmend-versions.json"]);
    const after = JSON.parse(repo.read("gh-pages", "docmend-versions.json"));
    assert.deepEqual(after.versions.toSpliced(1, 1), before.versions);
    assert.deepEqual([after.version, after.stable, after.url], [1, "v1.3.0", before.url]);
    for (const path of Object.keys(files).filter((each) => /^(dev|v1\.2|v1\.2\.3)\//.test(each)))
      assert.equal(repo.read("gh-pages", path), files[path], path);
    assert.match(repo.read("gh-pages", "stable/index.html"), /New words/);
    assert.match(repo.read("gh-pages", "v1/index.html"), /v1\.3\.0/);
  });

  test("its output folder is built into again, and loses the page that is gone", async () => {
    const { record } = fixture("output-folder");
    const written = JSON.parse(record).files.map((path) => [`site/${path}`, "old"]);
    const site = project({
      "docs/index.md": SMALL_SITE["docs/guide.md"],
      ...Object.fromEntries(written),
      "site/.docmend-output.json": record,
    });
    assert.ok(existsSync(join(site.root, "site/guide/index.html")));
    assert.equal((await site.build("--out", "site")).status, 0);
    assert.match(site.read("site/index.html"), /Open it/);
    assert.ok(!existsSync(join(site.root, "site/guide")));
  });
});
