import assert from "node:assert/strict";
import { test } from "node:test";
import { enforce, events, runAction, SIGNATURES } from "../support/github/index.js";
import { visibleText } from "../support/github/render.js";
import { readWorkflow, runWorkflow } from "../support/github/workflow.js";
import { lines } from "../support/project.js";
import {
  example,
  GUIDE,
  page,
  placesOf,
  prose,
  pullWith,
  README_WORKFLOW,
  suite,
  summaryOf,
} from "./helpers.js";

const FILE = "docmend-baseline.json";
const LABEL = "docmend:baseline";
const WORKFLOW = ".github/workflows/docs.yml";
const deadLinks = (count) => page(prose(count).map((_, at) => [`[a](nowhere-${at}.md)`, ""]));

suite("a baseline on GitHub", () => {
  test("a project with old faults is green on day one, and a later change hears only of its own", async (t) => {
    const box = (size) =>
      lines("def size():", '    """', "    >>> size()", "    1", '    """', `    return ${size}`);
    const base = { "box.py": box(1), "docs/index.md": deadLinks(6), [GUIDE]: page(example("1 + 1", "3")) };
    const { github, pull } = await pullWith(t, base, { [WORKFLOW]: README_WORKFLOW });
    const run = async (event) => (await runWorkflow(github, readWorkflow(README_WORKFLOW), event))[0];

    assert.equal((await run(events.pullRequest(pull, "opened"))).status, 1);
    assert.match(
      visibleText(summaryOf(pull)),
      /7 errors\.\nNext: add the label docmend:baseline to this pull request\./,
    );

    const labelled = await run(events.pullRequest(pull, "labeled", LABEL));
    assert.deepEqual([labelled.status, placesOf(labelled), pull.labels], [0, [], []]);
    assert.equal(JSON.parse(github.repo.read(pull.ref, FILE)).findings.length, 7);
    assert.ok(github.signed.has(pull.head));
    const { head_sha, conclusion } = github.checkRuns.at(-1);
    assert.deepEqual([head_sha, conclusion], [pull.head, "success"], "the new commit starts no run");
    assert.match(summaryOf(pull), /✅.*holds 7 known findings/s);
    assert.doesNotMatch(summaryOf(pull), /Mended/);

    pull.accept();
    assert.equal((await run(events.push(github))).status, 0);
    assert.ok(github.repo.list("gh-pages").includes("dev/guide/index.html"));

    const change = github.openPull({ "box.py": box(2) });
    assert.deepEqual(placesOf(await run(events.pullRequest(change, "opened"))), ["box.py:3"]);
    assert.doesNotMatch(summaryOf(change), /nowhere|guide\.md|docmend:baseline/);
    assert.match(
      summaryOf(change),
      /^npx github:acme\/docmend#v1 fix box\.py$/m,
      "plain `fix` would mend old faults too",
    );
    await run(events.pullRequest(change, "labeled", "docmend:fix"));
    assert.equal(github.repo.git("diff", "--name-only", "main", change.ref), "box.py");
    assert.equal((await run(events.pullRequest(change))).status, 0);
  });

  test("one label serves two packages, under a rule that requires signatures, and replaces a damaged file", async (t) => {
    const base = {
      "a/README.md": deadLinks(1),
      "b/README.md": deadLinks(2),
      [`b/${FILE}`]: "<<<<<<< HEAD\n",
    };
    const { github, pull } = await pullWith(t, base, { "x.txt": "x\n" });
    enforce(github, SIGNATURES);
    const event = events.pullRequest(pull, "labeled", LABEL);
    const runs = await Promise.all(
      ["a", "b"].map((root) => runAction(github, event, { inputs: { root, command: "check" } })),
    );
    assert.deepEqual(
      runs.map(({ status }) => status),
      [0, 0],
    );
    const counts = ["a", "b"].map(
      (root) => JSON.parse(github.repo.read(pull.ref, `${root}/${FILE}`)).findings.length,
    );
    assert.deepEqual(counts, [1, 2]);
  });

  test("a baseline that cannot be committed hides nothing, and the reason comes with the other way", async (t) => {
    const { github, pull, run } = await pullWith(t, { "README.md": deadLinks(5) }, { "x.txt": "x\n" });
    const { head } = pull;
    const refused = await run(
      { permissions: { contents: "read", "pull-requests": "write" } },
      "labeled",
      LABEL,
    );
    assert.match(
      summaryOf(pull),
      /❌.*could not commit the baseline.*`contents: write`.*`npx \S+ baseline`/s,
    );

    github.repo.commit("main", { [FILE]: '{ "version": 1, "findings": [] }\n' });
    const behind = await run();
    assert.match(summaryOf(pull), /the base branch has changed `docmend-baseline\.json`/);
    assert.deepEqual([refused.status, behind.status, pull.head, pull.labels], [1, 1, head, [LABEL]]);

    const fork = github.openPull({ "y.txt": "y\n" }, { fork: "alice" });
    const foreign = await runAction(github, events.pullRequest(fork, "labeled", LABEL));
    assert.match(foreign.summary, /❌.*the branch is in a fork\. Run `npx \S+ baseline`/s);
  });
});
