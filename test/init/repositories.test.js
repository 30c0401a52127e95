// What init learns from the repository around a project, and whether its workflows then do their job.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { events, startGitHub, suggestionsOf } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { git } from "../support/github/repository.js";
import { assertSound, SAMPLES } from "../support/github/sound-workflow.js";
import { fires, jobsOf, readWorkflow, runWorkflow } from "../support/github/workflow.js";
import { needs, project } from "../support/project.js";

function repositoryWith(files, ...tags) {
  const box = project(files);
  git(box.root, ["init", "-q", "--initial-branch=main"]);
  git(box.root, ["commit", "-q", "--allow-empty", "-m", "Start"]);
  for (const tag of tags) git(box.root, ["tag", tag]);
  return box;
}

async function workflowAt(box, name) {
  const path = `.github/workflows/${name}.yml`;
  await assertSound(box.read(path));
  return readWorkflow(box.read(path), path);
}

const firesOnTag = (workflow, tag) => fires(workflow, SAMPLES.pushed(`refs/tags/${tag}`));

test(
  "two packages keep their sites and releases apart, and a fork's review reaches the right one",
  needs("git"),
  async (t) => {
    const files = { "packages/box/README.md": "# Box\n\n## Opening\n", "packages/c++/README.md": "# Lid\n" };
    const box = repositoryWith(files, "@acme/box@1.0.0");
    for (const root of ["packages/box", "packages/c++"]) await box.docmend("init", "--root", root, "--forks");
    const configs = Object.fromEntries(
      ["box", "c++"].map((name) => `packages/${name}/docmend.yml`).map((path) => [path, box.read(path)]),
    );
    assert.deepEqual(
      Object.values(configs).map((text) => parse(text).deploy),
      [{ dirname: "box", tag_prefix: "@acme/box@" }, { dirname: "c" }],
    );
    const names = ["box", "box-review", "c", "c-review"].map((name) => `docmend-packages-${name}`);
    const [ofBox, review, ofLid, lidReview] = await Promise.all(names.map((name) => workflowAt(box, name)));
    assert.deepEqual(
      [firesOnTag(ofBox, "@acme/box@1.1.0"), firesOnTag(ofLid, "@acme/box@1.1.0")],
      [true, false],
    );
    assert.deepEqual(
      [ofBox, ofLid].map((earlier) => jobsOf(lidReview, SAMPLES.ended, earlier).length),
      [0, 1],
    );

    const github = await startGitHub(t, { ...files, ...configs });
    pagesOf(github).buildLooks = 0;
    for (const workflow of [ofBox, ofLid]) await runWorkflow(github, workflow, events.push(github));
    for (const folder of ["box", "c"])
      assert.ok(github.repo.list("gh-pages").includes(`${folder}/dev/index.html`));

    const pull = github.openPull(
      { "packages/box/README.md": "# Box\n\n## Opening\n\n[a](#openng)\n" },
      { fork: "alice" },
    );
    const [first] = await runWorkflow(github, ofBox, events.pullRequest(pull, "opened"));
    const [second] = await runWorkflow(github, review, events.workflowRun(github, first), { earlier: ofBox });
    assert.deepEqual([first.status, second.status, suggestionsOf(pull)[0].lines], [1, 0, ["[a](#opening)"]]);
  },
);

test(
  "Pages from Actions gets a job that checks and one that deploys, with the checkout that the project needs",
  needs("git"),
  async (t) => {
    const old =
      "jobs: { a: { steps: [{ uses: actions/checkout@v4, with: { submodules: recursive } }, { uses: actions/deploy-pages@v4 }] } }\n";
    const files = { "README.md": "# Box\n", ".gitmodules": "", ".gitattributes": "*.png filter=lfs\n" };
    const box = repositoryWith({ ...files, ".github/workflows/old.yml": old }, "8.3.0");
    assert.match((await box.docmend("init")).stdout, /old\.yml also builds.*Settings > Environments/s);
    const workflow = await workflowAt(box, "docmend");
    assert.deepEqual(workflow.jobs.deploy.steps[0].with, {
      "persist-credentials": false,
      submodules: "recursive",
      lfs: true,
    });
    assert.ok(firesOnTag(workflow, "8.4.0"));
    assert.deepEqual(
      jobsOf(workflow, SAMPLES.opened).map(({ id }) => id),
      ["docs"],
    );

    const github = await startGitHub(t, files);
    Object.assign(pagesOf(github), { mode: "workflow", statuses: ["succeed"] });
    const [deployed] = await runWorkflow(github, workflow, events.push(github));
    assert.equal(deployed.status, 0, deployed.log);
    assert.ok("dev/index.html" in pagesOf(github).served);
  },
);

test("--forks follows a workflow that exists, by its path if it has no name", async () => {
  const own =
    "on: pull_request\njobs: { a: { steps: [{ uses: me/docmend@v1, with: { root: ./, name: py3 } }] } }\n";
  const box = project({ "README.md": "# Box\n", ".github/workflows/ci.yml": own });
  await box.docmend("init", "--forks");
  const [job] = jobsOf(
    await workflowAt(box, "docmend-review"),
    SAMPLES.ended,
    readWorkflow(own, ".github/workflows/ci.yml"),
  );
  assert.deepEqual(job.steps[0].with, { command: "report", name: "py3" });
  assert.ok(!existsSync(join(box.root, ".github/workflows/docmend.yml")));
  assert.match((await box.docmend("init", "--forks")).stdout, /Nothing was written/);
});

test("init does not say that the defaults fit where they would miss examples or share a site", async () => {
  const missed = await project({ "README.md": "# Box\n", "guide/a.adoc": ">>> 1 + 1\n2\n" }).docmend("init");
  assert.match(missed.stdout, /will not read 1 file .*guide\/a\.adoc/);
  assert.doesNotMatch(missed.stdout, /defaults fit/);
  const shared = project({
    ".git/HEAD": "",
    "a/README.md": "# A\n",
    "a/docmend.yml": "",
    "b/README.md": "# B\n",
  });
  assert.match((await shared.docmend("init", "--root", "a")).stdout, /set `deploy: \{ dirname: a \}`/);
});
