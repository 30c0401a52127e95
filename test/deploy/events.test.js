// What each event and each of the repository's settings makes the action publish and say.
import assert from "node:assert/strict";
import { test } from "node:test";
import { events, startGitHub } from "../support/github/index.js";
import { pagesOf } from "../support/github/pages.js";
import { publishEvent } from "./in-process.js";
import { branchOf, DOCS } from "./support.js";

const PREVIEW = { inputs: { preview: true } };

async function start(t) {
  const github = await startGitHub(t, DOCS);
  const publish = (event, options) => publishEvent(github, event, options);
  const push = (options) => publish(events.push(github), options);
  return { github, publish, push, pages: pagesOf(github), branch: branchOf(github.repo.path) };
}

test("other branches, tags and events, forks and deploy: false publish nothing", async (t) => {
  const { github, publish, push, branch } = await start(t);
  github.repo.tag("nightly");
  const [own, fork] = [{}, { fork: "alice" }].map((options) => github.openPull({ "a.txt": "" }, options));
  assert.match(
    (await publish(events.push(github, own.branch))).log,
    /is neither the development branch \(main\)/,
  );
  assert.match((await publish(events.pullRequest(fork), PREVIEW)).log, /forks .* get no preview/);
  await publish(events.push(github, "refs/tags/nightly"));
  await publish({ ...events.push(github), name: "issue_comment" });
  await publish(events.pullRequest(own));
  await publish(events.pullRequest(own), { ...PREVIEW, actor: "dependabot[bot]" });
  await push({ inputs: { deploy: "false" } });
  assert.equal(branch.tip(), undefined);
});

test("a late run leaves the newer dev in place, though its checkout is shallow", async (t) => {
  const { github, publish, branch } = await start(t);
  const [older, newer] = ["Older", "Newer", "Newest"].map((word) => {
    github.repo.commit("main", { "docs/index.md": `# ${word}\n` });
    return events.workflowDispatch(github);
  });
  await publish(newer);
  assert.match((await publish(older)).log, /Did not publish dev\/.*which is newer/);
  assert.match(branch.read("dev/index.html"), /Newer/);
});

test("every deploy removes the previews of closed pull requests, and only those", async (t) => {
  const { github, publish, push, branch } = await start(t);
  branch.seed({ "previews/PR99/siteinfo.js": "GitHub knows no such pull request" });
  const pulls = [1, 2].map(() => github.openPull({ "a.txt": "" }));
  for (const pull of pulls) await publish(events.pullRequest(pull), PREVIEW);
  const slow = events.pullRequest(pulls[0]);
  pulls[0].state = "closed";
  const { warnings } = await push({ permissions: { contents: "write", pages: "write" } });
  assert.match(warnings, /not removed.*pull-requests: read/);
  await push();
  assert.deepEqual(branch.names("previews"), ["PR2", "PR99"]);
  assert.match((await publish(slow, PREVIEW)).log, /the pull request is closed/);
  assert.deepEqual(branch.names("previews"), ["PR2", "PR99"]);
});

test("a build is requested if the push starts none", async (t) => {
  const { push, pages, branch } = await start(t);
  pages.buildsOnPush = false;
  await push();
  assert.deepEqual(pages.requestedBuilds, [branch.tip()]);
});

test("each setting that keeps the site off the web is named", async (t) => {
  const { github, push, pages, branch } = await start(t);
  const denied = { message: /cannot push gh-pages/, help: /Add `contents: write`/ };
  await assert.rejects(push({ permissions: { contents: "read", pages: "write" } }), denied);

  branch.seed({ CNAME: "docs.example.org\r\n" });
  pages.mode = "off";
  assert.match(
    (await push()).warnings,
    /Pages is off\. At .*\/octo\/box\/settings\/pages.*choose gh-pages and \/ \(root\)/,
  );
  assert.equal(branch.canonical("dev/index.html"), "https://docs.example.org/dev/");

  Object.assign(pages, { mode: "legacy", source: { branch: "main", path: "/docs" } });
  assert.match((await push()).warnings, /Pages serves the folder \/docs of main/);
  assert.match(
    (await push({ permissions: { contents: "write" } })).warnings,
    /could not be read.*Add `pages: write`/,
  );

  Object.assign(pages, { source: { branch: "gh-pages", path: "/" }, buildError: "Page build failed." });
  assert.match((await push()).warnings, /could not build the site: Page build failed.*settings\/pages/);

  github.repo.commit("main", { "docs/new.md": "# New\n" });
  await assert.rejects(push({ inputs: { deploy: "pages" } }), { help: /Add `id-token: write`/ });
  assert.ok(branch.names("dev").includes("new"), "the version is kept for the next deployment");
});

test("a push survives a rival, a server error and a lost answer, and makes one commit", async (t) => {
  const { github, push, branch } = await start(t);
  const faults = [
    { before: () => branch.seed({ "rival.txt": "first" }) },
    { status: 502 },
    { status: 502, applied: true },
  ];
  for (const fault of faults) github.fault(/POST .*git-receive-pack/, fault);
  await push();
  assert.equal(branch.read("rival.txt"), "first");
  assert.match(branch.read("dev/index.html"), /Box/);
  assert.equal(branch.commits(), 2);
});
